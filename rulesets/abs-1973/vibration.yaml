x-cite: &quoted {basis: secondary, source: martinez-1988}

symbols:
  reported_are_clear: {en: No reported resonance lies near rated speed, es: Ninguna resonancia informada queda cerca de la velocidad nominal}

rules:
  - id: barred-range
    title: {en: Barred speed range, es: Zona de velocidades prohibida}
    cite: {<<: *quoted, clause: 34.57.2}
    note:
      en: Checks the ranges that the file declares. Whether one is needed depends on Table 34.3, which the copy consulted lacks.
      es: Comprueba las zonas que declara el archivo. Que haga falta una depende de la Tabla 34.3, que falta en la copia consultada.
    for_each: line
    over: {range: line.torsion.barred_ranges}
    given:
      lowest: range.lowest in rpm
      highest: range.highest in rpm
      lowest_critical: range.lowest_critical in rpm
      highest_critical: range.highest_critical in rpm
      rated: line.engine.speed in rpm
    require:
      - lowest <= 0.95 * lowest_critical
      - highest >= 1.05 * highest_critical
      - {when: lowest <= rated, require: highest < 0.9 * rated}
    example_inputs: {rated: 1000, lowest_critical: 600, highest_critical: 600, lowest: 570, highest: 630}
    examples:
      - {status: pass}
      - {lowest: 571, status: fail}
      - {highest: 629, status: fail}
      - {highest: 899, status: pass}
      - {highest: 900, status: fail}
      - {lowest: 1000, highest: 1200, lowest_critical: 1100, highest_critical: 1100, status: fail}
      - {lowest: 1001, highest: 1200, lowest_critical: 1100, highest_critical: 1100, status: pass}

  - id: service-criticals
    title: {en: Torsional criticals near service speed, es: Críticas torsionales cerca de la velocidad de servicio}
    level: advisory
    cite: {<<: *quoted, clause: 34.57.3}
    note:
      en: Major orders only, looking up to 105 % of rated speed.
      es: Solo órdenes mayores, hasta el 105 % de la velocidad nominal.
    for_each: line
    over: {critical: line.torsional_criticals}
    given:
      speed: critical.speed in rpm
      order: critical.order
      frequency: critical.frequency in Hz
      rated: line.engine.speed in rpm
      reported_below: line.reported_below_rated.speed in rpm
      reported_above: line.reported_above_rated.speed in rpm
    let:
      reported_are_clear:
        cases:
          - when: >-
              (fitted(line.reported_below_rated) and reported_below > 0.9 * rated)
              or (fitted(line.reported_above_rated) and reported_above <= 1.05 * rated)
            review:
              en: >-
                A resonance is reported between 90 and 105 % of rated speed, and its order is not known.
                Any frequency and order shown are those of a computed critical.
              es: >-
                Se informa de una resonancia entre el 90 y el 105 % de la velocidad nominal, y se desconoce su orden.
                La frecuencia y el orden que se muestren son los de una crítica calculada.
          - value: true
    require:
      - reported_are_clear
      - {when: speed <= rated, require: speed <= 0.9 * rated}
      - {when: speed > rated, require: speed > 1.05 * rated}
    show: [frequency, order]
    example_inputs: {rated: 1000, speed: 500, line.reported_below_rated: none, line.reported_above_rated: none}
    examples:
      - {speed: 900, status: pass}
      - {speed: 901, status: fail}
      - {speed: 1000, limit: 900.0, status: fail}
      - {speed: 1050, status: fail}
      - {speed: 1051, status: pass}
      - {line.reported_below_rated: given, reported_below: 900, status: pass}
      - &reported {line.reported_below_rated: given, reported_below: 901, status: review}
      - {<<: *reported, speed: 950, status: fail}
      - {line.reported_above_rated: given, reported_above: 1050, status: review}
      - {line.reported_above_rated: given, reported_above: 1051, status: pass}

  - id: gear-hammer
    title: {en: Chatter of the gear's teeth, es: Golpeteo de los dientes de la reductora}
    cite: {<<: *quoted, clause: 34.57.6}
    note:
      en: Teeth are taken to chatter where the vibratory torque exceeds the mean. Such a speed must be barred.
      es: Se entiende que los dientes golpetean donde el par vibratorio supera al medio. Esa velocidad debe prohibirse.
    for_each: line
    over: {point: line.gear_points}
    when: >-
      declared(line.gear_points) and speed <= 1.05 * rated
      and not (declared(line.torsion.barred_ranges) and point.is_barred)
    given:
      speed: point.speed in rpm
      rated: line.engine.speed in rpm
      vibratory: point.torque in kN·m
      mean: point.mean_torque in kN·m
    require: vibratory <= mean
    show: speed
    example_inputs: {line.gear_points: given, rated: 1000, speed: 1050, mean: 2}
    examples:
      - {vibratory: 2, status: pass}
      - {vibratory: 2.01, status: fail}
      - {vibratory: 9, speed: 1051, status: not-applicable}
      - {vibratory: 9, line.torsion.barred_ranges: given, point.is_barred: true, status: not-applicable}
