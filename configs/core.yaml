# Makes the dataset core, as DIR/core. Its ids and matrices are cited, so never change this file.
solvers: [all]
encoding: sparse

# The grids from which core is chosen.
datasets:
  random:
    size: [4, 8, 16, 32, 64, 100, 128, 256, 512, 1024, 2048]
    sparsity: [2, 4, 8, 16]
    kappa: [2, 5, 10, 20, 50, 100, 200, 1000, 1e4, 1e5, 1e6]
    matrices: none
  simplex:
    models: &models
      - {file: diet.lp, sha256: 5e86dc6daf3166f196c66168e339a772ee9970f0b60565de9374f18a76633695}
      - {file: transport.lp, sha256: a7a2d759ad2dbe4b21cf1e23215fd9eaa6a095f1d4b68b7238f7a44aab2972a6}
      - {file: factory.lp, sha256: 39e0057c28a965efca5e28bdd805ade1e27bde4cd603c4ad628aba38952d774f}
      - {file: dispatch.lp, sha256: 3c27927b96133fc3882b42f389cc23493db28a05618b56989c4f091bceae237e}
    max-kappa: 1e6
    rhs: primal
  interior-point: {models: *models, max-iterations: 10}

  poisson-1d: {family: poisson, dim: 1, degree: 1..3, refinements: [2, 3, 6, 10]}
  poisson-2d: {family: poisson, dim: 2, degree: 1..3, refinements: [1, 2, 3, 5], matrices: none}
  poisson-3d: {family: poisson, dim: 3, degree: 1..2, refinements: 1..2}
  step4-1d:
    {family: poisson, problem: step4, numbering: lexicographic, dim: 1, degree: 1..3,
     refinements: [0, 2, 4, 5, 7, 8, 12]}
  step4-2d:
    {family: poisson, problem: step4, numbering: lexicographic, dim: 2, degree: 1..3,
     refinements: [0, 1, 2, 4]}
  step4-2d-fine:
    {family: poisson, problem: step4, numbering: lexicographic, dim: 2, degree: 1, refinements: 6}
  step4-3d:
    {family: poisson, problem: step4, numbering: lexicographic, dim: 3, degree: 1, refinements: 3}

  evolution-1d:
    family: evolution
    equation: [heat, advection, schrodinger]
    scheme: [crank-nicolson, implicit]
    dim: 1
    points: [4, 8, 16]
    steps: [1, 3, 7, 15, 31, 63]
    matrices: none
  evolution-2d:
    family: evolution
    equation: [heat, advection, schrodinger]
    scheme: [crank-nicolson, implicit]
    dim: 2
    points: [4, 8]
    steps: [1, 3, 7, 15]
    matrices: none
  euler-1d:
    {family: evolution, equation: [heat, advection], scheme: euler, dim: 1, points: [4, 16],
     steps: [3, 15, 319]}
  euler-3d:
    {family: evolution, equation: [heat, advection], scheme: euler, dim: 3, points: [4, 8],
     steps: [1, 3]}

collections:
  core:
    random:
      - n4-d2-k2-s1-r0
      - n4-d4-k5-s1-r0
      - n4-d4-k100-s1-r0
      - n8-d2-k10-s1-r0
      - n8-d4-k2-s1-r0
      - n8-d4-k1000-s1-r0
      - n8-d8-k20-s1-r0
      - n16-d2-k50-s1-r0
      - n16-d4-k5-s1-r0
      - n16-d4-k10000-s1-r0
      - n16-d8-k200-s1-r0
      - n16-d16-k10-s1-r0
      - n32-d2-k1000-s1-r0
      - n32-d4-k20-s1-r0
      - n32-d8-k2-s1-r0
      - n32-d16-k100-s1-r0
      - n64-d2-k5-s1-r0
      - n64-d4-k200-s1-r0
      - n64-d8-k50-s1-r0
      - n64-d16-k100000-s1-r0
      - n100-d8-k1000-s1-r0
      - n128-d4-k1000-s1-r0
      - n128-d8-k10-s1-r0
      - n128-d16-k2-s1-r0
      - n256-d2-k100-s1-r0
      - n256-d4-k1000000-s1-r0
      - n256-d8-k10000-s1-r0
      - n512-d2-k20-s1-r0
      - n1024-d2-k100000-s1-r0
      - n2048-d2-k200-s1-r0
    simplex:
      - diet-it1
      - diet-it5
      - diet-it9
      - diet-it11
      - transport-it1
      - transport-it6
      - transport-it10
      - transport-it14
      - factory-it4
      - factory-it25
      - factory-it28
      - factory-it34
      - factory-it41
      - dispatch-it6
      - dispatch-it20
      - dispatch-it47
      - dispatch-it68
      - dispatch-it89
      - dispatch-it122
      - dispatch-it152
    interior-point:
      - diet-it1
      - diet-it2
      - diet-it3
      - diet-it5
      - transport-it1
      - transport-it3
      - transport-it4
      - transport-it7
      - factory-it1
      - factory-it3
      - factory-it4
      - factory-it6
      - factory-it9
      - dispatch-it1
      - dispatch-it3
      - dispatch-it7
      - dispatch-it10
    poisson-1d:
      - constant-dim1-degree1-refinements3
      - constant-dim1-degree1-refinements6
      - constant-dim1-degree1-refinements10
      - constant-dim1-degree2-refinements2
      - constant-dim1-degree3-refinements2
    poisson-2d:
      - constant-dim2-degree1-refinements3
      - constant-dim2-degree1-refinements5
      - constant-dim2-degree2-refinements1
      - constant-dim2-degree2-refinements3
      - constant-dim2-degree3-refinements2
    poisson-3d:
      - constant-dim3-degree1-refinements2
      - constant-dim3-degree2-refinements1
    step4-1d:
      - step4-dim1-degree1-refinements2-lexicographic
      - step4-dim1-degree1-refinements4-lexicographic
      - step4-dim1-degree1-refinements8-lexicographic
      - step4-dim1-degree1-refinements12-lexicographic
      - step4-dim1-degree2-refinements5-lexicographic
      - step4-dim1-degree3-refinements0-lexicographic
      - step4-dim1-degree3-refinements7-lexicographic
    step4-2d:
      - step4-dim2-degree1-refinements2-lexicographic
      - step4-dim2-degree1-refinements4-lexicographic
      - step4-dim2-degree2-refinements2-lexicographic
      - step4-dim2-degree3-refinements0-lexicographic
      - step4-dim2-degree3-refinements1-lexicographic
    step4-2d-fine:
      - step4-dim2-degree1-refinements6-lexicographic
    step4-3d:
      - step4-dim3-degree1-refinements3-lexicographic
    evolution-1d:
      - heat-crank-nicolson-dim1-points4-steps3-courant1
      - heat-crank-nicolson-dim1-points16-steps15-courant1
      - heat-implicit-dim1-points4-steps1-courant1
      - heat-implicit-dim1-points8-steps7-courant1
      - heat-implicit-dim1-points16-steps63-courant1
      - advection-crank-nicolson-dim1-points4-steps1-courant1
      - advection-crank-nicolson-dim1-points8-steps7-courant1
      - advection-crank-nicolson-dim1-points8-steps63-courant1
      - advection-implicit-dim1-points4-steps3-courant1
      - advection-implicit-dim1-points16-steps15-courant1
      - schrodinger-crank-nicolson-dim1-points4-steps1-courant1
      - schrodinger-crank-nicolson-dim1-points8-steps3-courant1
      - schrodinger-crank-nicolson-dim1-points16-steps31-courant1
      - schrodinger-implicit-dim1-points4-steps3-courant1
      - schrodinger-implicit-dim1-points8-steps15-courant1
    evolution-2d:
      - heat-crank-nicolson-dim2-points4-steps3-courant1
      - heat-implicit-dim2-points8-steps7-courant1
      - advection-crank-nicolson-dim2-points4-steps7-courant1
      - advection-implicit-dim2-points8-steps15-courant1
      - schrodinger-crank-nicolson-dim2-points8-steps3-courant1
      - schrodinger-implicit-dim2-points4-steps1-courant1
    euler-1d:
      - heat-euler-dim1-points4-steps3-courant1
      - heat-euler-dim1-points16-steps319-courant1
      - advection-euler-dim1-points4-steps15-courant1
      - advection-euler-dim1-points16-steps3-courant1
    euler-3d:
      - heat-euler-dim3-points4-steps3-courant1
      - advection-euler-dim3-points8-steps1-courant1
