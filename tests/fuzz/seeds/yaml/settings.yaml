size: &s [2..4, 8..64/4]
kappa:
  - 2.5
  - 1..1000/5
rhs: primal
other: {a: *s, "b": null}
