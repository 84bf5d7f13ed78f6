# Written by `rulecheck confirm`. Delete an entry to withdraw it.
format: 1
confirmations:
  - rule: "abs/propeller-shaft-diameter"
    by: "Technical office"
    against: "ABS SVR, 2008, 4-3-2/5.1"
    date: "2026-12-20"
    fingerprint: "7491cc7e88e7f8fcf3fdae231785b6d8a24f87277bb2e70e8de8b07146e28bec"
