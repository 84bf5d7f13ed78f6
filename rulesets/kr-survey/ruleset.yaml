format: 1
id: kr-survey
title: {en: Korean Register survey limits, es: Límites de inspección del Korean Register}
document: KR Rules for Steel Ships, Pt 1
edition: "2025"
