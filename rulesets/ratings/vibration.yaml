symbols:
  in_range: {en: Within the running range, es: Dentro del rango de marcha}
  continuous: {en: A speed for steady running, es: Velocidad de marcha continua}
  peak: {en: Mean and vibratory torque together, es: Par medio y vibratorio juntos}

definitions:
  running:
    given:
      speed: point.speed in rpm
      rated_speed: line.engine.speed in rpm
      vibratory: point.torque in kN·m
    let:
      in_range: speed <= 1.05 * rated_speed
      continuous: in_range and not (declared(line.torsion.barred_ranges) and point.is_barred)

rules:
  - id: coupling-vibratory-torque
    title: {en: Vibratory torque against the coupling's rating, es: Par vibratorio frente al admisible del acoplamiento}
    cite: {clause: rated_vibratory_torque, basis: primary}
    for_each: coupling
    over: {point: coupling.torque_points}
    when: declared(coupling.rated_vibratory_torque) and continuous
    uses: running
    given: {rated: coupling.rated_vibratory_torque in kN·m}
    require: vibratory <= rated
    show: speed
    example_inputs: {coupling.rated_vibratory_torque: 2, rated_speed: 1000, speed: 1050}
    examples: &within_rating
      - {vibratory: 2, status: pass}
      - {vibratory: 2.01, status: fail}
      - {vibratory: 9, speed: 1051, status: not-applicable}
      - {vibratory: 9, line.torsion.barred_ranges: given, point.is_barred: true, status: not-applicable}

  - id: coupling-peak-torque
    title: {en: Peak torque against the coupling's maximum, es: Par de punta frente al máximo del acoplamiento}
    cite: {clause: maximum_torque, basis: primary}
    for_each: coupling
    over: {point: coupling.torque_points}
    when: declared(coupling.maximum_torque) and in_range
    uses: running
    given: {mean: point.mean_torque in kN·m, greatest: coupling.maximum_torque in kN·m}
    let:
      peak: {value: mean + vibratory, unit: kN·m}
    require: peak <= greatest
    show: speed
    example_inputs: {coupling.maximum_torque: 5, rated_speed: 1000, speed: 500, mean: 1}
    examples:
      - {vibratory: 4, status: pass}
      - {vibratory: 4.01, status: fail}

  - id: gearbox-vibratory-torque
    title: {en: Vibratory torque against the gearbox's rating, es: Par vibratorio frente al admisible de la reductora}
    cite: {clause: rated_vibratory_torque, basis: primary}
    for_each: line
    over: {point: line.gear_points}
    when: declared(line.gearbox.rated_vibratory_torque) and continuous
    uses: running
    given: {rated: line.gearbox.rated_vibratory_torque in kN·m}
    require: vibratory <= rated
    show: speed
    example_inputs: {line.gearbox.rated_vibratory_torque: 2, rated_speed: 1000, speed: 1050}
    examples: *within_rating

  - id: coupling-misfiring-torque
    adopt: coupling-vibratory-torque
    title: {en: The coupling's vibratory torque when misfiring, es: Par vibratorio del acoplamiento con fallo de encendido}
    level: advisory
    cite: {clause: rated_vibratory_torque, basis: primary}
    over: {point: coupling.misfiring_points}
    example_inputs: {coupling.rated_vibratory_torque: 2, rated_speed: 1000, speed: 1050}
    examples: *within_rating
