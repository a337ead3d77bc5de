# Cones, reducers and nozzles. K is on the downstream velocity, and Re and f are those of the downstream, smaller pipe.
format_version: 1
sources:
  neutrium-size-changes:
    name: Neutrium, after Hooper
    published: >-
      Neutrium, "Pressure Loss from Fittings: Expansion and Reduction in Pipe Size". Its square and tapered changes of
      bore are those of Hooper (1988).
    read: The formulas in two public libraries, OpenHPL and aguaclara, of which the second cites that page.

quantities:
  velocity_coefficient:
    {name: Coefficient of velocity of a nozzle, symbol: C_vel, must_be: positive, search: [0.1, 1], input: [fitting]}

fittings:
  conical-contraction:
    name: Conical contraction, by included angle
    velocity: downstream
    aliases: [gradual-contraction]
    notes: Give the included `angle`, or the cone's `fitting_length`.
  conical-contraction-rennels:
    of: conical-contraction
    name: Rennels
    k: 0.0696 * sin(theta / 2) * (1 - beta^5) * lambda^2 + (lambda - 1)^2 + K_fr
    where:
      beta: D_2 / D_1
      lambda:
        formula: 1 + 0.622 * (theta / (180 deg))^0.8 * (1 - 0.215 * beta^2 - 0.785 * beta^5)
        means: the jet's velocity over the pipe's
      K_fr: {formula: f * (1 - beta^4) / (8 * sin(theta / 2)), means: the cone's wall friction}
    valid: [{when: D_2 < D_1, means: the bore decreases}, theta <= 180 deg]
    assumption: >-
      The K taken for a conical contraction can be among the lowest: other sources give up to 5.2 times as much. To use
      another, name it, such as `conical-contraction-crane`, or give `k`.
    source: rennels-2012
    notes: It includes the cone's wall friction.
    examples:
      - {given: {D_1: 100 mm, D_2: 40 mm, theta: 60 deg, f: 0.02}, expect: {K: 0.11963}, source: fluids-fittings}
  conical-contraction-crane:
    of: conical-contraction
    name: Crane
    k: (0.8 * sin(theta / 2) if theta <= 45 deg else 0.5 * sqrt(sin(theta / 2))) * (1 - (D_2 / D_1)^2)
    valid: [{when: D_2 < D_1, means: the bore decreases}, theta <= 180 deg]
    source: crane-tp410
    notes: >-
      Crane's K for the larger pipe's velocity is this divided by β⁴. At exactly 45° fluids takes the wide branch,
      which is 1 % higher.
    examples: [{given: {D_1: 100 mm, D_2: 40 mm, theta: 30 deg}, expect: {K: 0.17393}, source: fluids-fittings}]
  conical-contraction-textbook:
    of: conical-contraction
    name: Textbook values by angle
    k: K_C(theta)
    tables:
      K_C: {arguments: [deg], rows: [[30, 0.02], [60, 0.07]]}
    valid: [{when: D_2 < D_1, means: the bore decreases}]
    source: notes-pipe-friction
    notes: For any ratio of bores. Another set of notes of the same course gives 0.02 to 0.04, with no angle.
    examples: [{given: {D_1: 100 mm, D_2: 50 mm, theta: 60 deg}, expect: {K: 0.07}, source: notes-pipe-friction}]
  conical-contraction-conduits:
    of: conical-contraction
    name: Table at 60°
    k: K_C(D_2 / D_1)
    tables:
      K_C: {rows: [[0, 0.08], [0.2, 0.08], [0.4, 0.07], [0.6, 0.06], [0.8, 0.06], [0.9, 0.06]]}
    valid: [{when: D_2 < D_1, means: the bore decreases}, theta == 60 deg]
    source: notes-conduits
    examples: [{given: {D_1: 100 mm, D_2: 40 mm, theta: 60 deg}, expect: {K: 0.07}, source: notes-conduits}]
  conical-contraction-idelchik:
    of: conical-contraction
    name: Idelchik
    form: idelchik-bevel
    k: K_b(x, theta) * (1 - (D_2 / D_1)^2)
    where:
      x: {formula: (D_1 - D_2) / (2 * D_2 * tan(theta / 2)), means: the cone's length in outlet bores}
    valid: [{when: D_2 < D_1, means: the bore decreases}]
    assumption: The wall friction of the cone is not included.
    notes: For short cones. fluids adds at least 0.01 for friction, from a table that it holds at its edges.
    examples: [{given: {D_1: 100 mm, D_2: 80 mm, theta: 60 deg}, expect: {K: 0.052404}, source: idelchik-1966}]
  conical-contraction-blevins:
    of: conical-contraction
    name: Blevins
    k: K_C((D_1 / D_2)^2, x)
    where:
      x: {formula: (D_1 - D_2) / (2 * D_2 * tan(theta / 2)), means: the cone's length in outlet bores}
    tables:
      K_C:
        arguments: [1, 1]
        columns: [0, 0.05, 0.1, 0.15, 0.6]
        rows:
          - [1.2, 0.08, 0.06, 0.04, 0.03, 0.03]
          - [1.5, 0.17, 0.12, 0.09, 0.07, 0.06]
          - [2, 0.25, 0.23, 0.17, 0.14, 0.06]
          - [3, 0.33, 0.31, 0.27, 0.23, 0.08]
          - [5, 0.4, 0.38, 0.35, 0.31, 0.18]
          - [10, 0.45, 0.45, 0.41, 0.39, 0.27]
    valid: [{when: D_2 < D_1, means: the bore decreases}, theta <= 180 deg]
    source: blevins-1984
    notes: For short cones. Beyond the table fluids holds the value at its edge; here the entry does not apply.
    examples: [{given: {D_1: 200 mm, D_2: 100 mm, theta: 90 deg}, expect: {K: 0.16111}, source: fluids-fittings}]
  conical-contraction-hooper:
    of: conical-contraction
    name: Hooper, above Re 2500
    k: c_t * (0.6 + 0.48 * f) * (1 - (D_2 / D_1)^2)
    where:
      c_t: {formula: 1.6 * sin(theta / 2) if theta <= 45 deg else sqrt(sin(theta / 2)), means: the factor for the taper}
    valid:
      - {when: D_2 < D_1, means: the bore decreases}
      - theta <= 180 deg
      - {when: Re * D_2 / D_1 > 2500, means: the upstream flow is not laminar}
    source: hooper-1988
    notes: Put on the downstream velocity, with the smaller pipe's f, as in sudden-contraction-hooper.
    examples:
      - given: {D_1: 1 m, D_2: 0.4 m, theta: 30 deg, Re: 2.5e5, f: 0.018}
        expect: {K: 0.21172}
        source: fluids-fittings
  conical-contraction-hooper-laminar:
    of: conical-contraction
    name: Hooper, laminar
    k: c_t * (1.2 + 160 / Re_1) * (1 - (D_2 / D_1)^4)
    where:
      c_t: {formula: 1.6 * sin(theta / 2) if theta <= 45 deg else sqrt(sin(theta / 2)), means: the factor for the taper}
      Re_1: {formula: Re * D_2 / D_1, means: Re in the upstream pipe}
    valid: [{when: D_2 < D_1, means: the bore decreases}, theta <= 180 deg, Re_1 <= 2500]
    assumption: The wall friction of the cone is not included.
    source: hooper-1988
    notes: Hooper gives K on the upstream velocity; multiplying by β⁴ puts it on the downstream one.
    examples:
      - {given: {D_1: 1 m, D_2: 0.4 m, theta: 30 deg, Re: 2500}, expect: {K: 0.54877}, source: fluids-fittings}
  conical-contraction-transition:
    of: conical-contraction
    name: Bridge from the laminar K to the turbulent K
    form: change-of-bore-transition
    examples:
      - {given: {K_laminar: 0.8, K_turbulent: 0.2, Re: 4472.136}, expect: {K: 0.4}, source: The geometric mean}

  pipe-reducer: {name: 'Pipe reducer, with a rounded contour', velocity: downstream}
  pipe-reducer-hooper:
    of: pipe-reducer
    name: Hooper
    k: (0.1 + 50 / Re_1) * (1 - (D_2 / D_1)^4)
    where:
      Re_1: {formula: Re * D_2 / D_1, means: Re in the upstream pipe}
    valid: [{when: D_2 < D_1, means: the bore decreases}]
    source: neutrium-size-changes
    notes: For any regime. The source gives K on the upstream velocity; multiplying by β⁴ puts it on the downstream one.
    examples: [{given: {D_1: 100 mm, D_2: 50 mm, Re: 1000}, expect: {K: 0.1875}, source: separate-arithmetic}]

  nozzle:
    name: Nozzle between two pipes
    velocity: downstream
    notes: Give its `velocity_coefficient`. For a nozzle that ends the line, use exit-nozzle.
  nozzle-textbook:
    of: nozzle
    name: From the coefficient of velocity
    k: 1 / C_vel^2 - 1
    valid: [{when: D_2 < D_1, means: the bore decreases}, C_vel <= 1]
    source: notes-pipe-flow
    examples: [{given: {D_1: 100 mm, D_2: 50 mm, C_vel: 0.98}, expect: {K: 0.041233}, source: separate-arithmetic}]
