# Bends made from pipe, smooth or mitred. K is on the pipe's velocity.
format_version: 1
sources:
  ito-1960:
    name: Ito (1960)
    published: 'H. Ito, "Pressure Losses in Smooth Pipe Bends", Journal of Fluids Engineering 82 (1), 131-140, 1960.'
    read: The code of the Python library fluids 1.3.1, which follows Blevins. The paper itself was not consulted.
  blevins-1984:
    name: Blevins (1984)
    published: R. D. Blevins, Applied Fluid Dynamics Handbook, Van Nostrand Reinhold, 1984.
    read: The table in the Python library fluids 1.3.1. The book itself was not consulted.
  idelchik-modelica:
    name: Idelchik, in Modelica
    published: I. E. Idelchik, Handbook of Hydraulic Resistance, 3rd edition.
    read: The packages Fluid.Fittings and Fluid.Dissipation of the Modelica Standard Library, not the book itself.

fittings:
  bend-smooth:
    name: Smooth bend
    aliases: [pipe-bend]
    notes: Give the `angle` turned, and `radius_ratio`, the radius of the centre line over the bore.
  bend-smooth-conduits:
    of: bend-smooth
    name: Table at 90°
    k: K_b(r_d)
    tables:
      K_b: {rows: [[1, 0.35], [2, 0.19], [4, 0.16], [6, 0.21], [8, 0.28], [10, 0.32]]}
    valid: [theta == 90 deg]
    assumption: The table does not say that K includes the bend's own wall friction, so the pipe lengths include its arc.
    source: notes-conduits
    notes: >-
      The rise of K beyond r/d = 4 suggests that it includes the friction of a smooth wall, so counting the arc as pipe
      errs on the side of more loss. It is chosen only where no formula can be, since it can be less than the
      formulas' K for 45°.
    examples: [{given: {theta: 90 deg, r_d: 4}, expect: {K: 0.16}, source: notes-conduits}]
  bend-smooth-rennels:
    of: bend-smooth
    name: Rennels
    k: f * theta * r_d + (0.1 + 2.4 * f) * s + 6.6 * f * (sqrt(s) + s) / r_d^(4 * theta / pi)
    where:
      s: sin(theta / 2)
    valid: [theta <= 180 deg, r_d >= 0.5]
    assumption: K includes the bend's own wall friction, so the pipe lengths leave out its arc.
    source: rennels-2012
    notes: The terms are the bend's own wall friction, secondary flow and separation. It was fitted to smooth pipe.
    examples: [{given: {theta: 90 deg, r_d: 1.5, f: 0.02}, expect: {K: 0.24259}, source: fluids-fittings}]
  bend-smooth-crane:
    of: bend-smooth
    name: Crane
    k: K_90 + (theta / (90 deg) - 1) * (0.25 * pi * f_T * r_d + 0.5 * K_90)
    where:
      K_90: {formula: n_b(r_d) * f_T, means: K of a 90° bend}
    tables:
      n_b:
        rows: [[1, 20], [1.5, 14], [2, 12], [3, 12], [4, 14], [6, 17], [8, 24], [10, 30], [12, 34], [14, 38], [16, 42],
          [20, 50]]
    valid: [{when: 30 deg <= theta <= 180 deg, source: own-judgement}]
    assumption: K includes the bend's own wall friction, so the pipe lengths leave out its arc.
    source: crane-tp410
    notes: >-
      It includes the bend's own wall friction, for clean steel. K does not vanish with the angle, hence our lower
      limit. fluids fits a polynomial to the table and has its own fit for fT; the results are within 5 %.
    examples:
      - {given: {D: 100 mm, theta: 90 deg, r_d: 10}, expect: {K: 0.48917}, within: 1 %, source: fluids-fittings}
  bend-smooth-ito:
    of: bend-smooth
    name: Ito
    k: 0.00431 * a_b * theta / (1 deg) * r_d^0.84 / Re^0.17
    where:
      a_45: 1 + 5.13 / r_d^1.47
      a_90: 0.95 + 4.42 / r_d^1.96 if r_d < 9.85 else 1
      a_180: 1 + 5.06 / r_d^4.52
      a_b:
        formula: >-
          a_45 + (a_90 - a_45) * (theta / (45 deg) - 1) if theta <= 90 deg
          else a_90 + (a_180 - a_90) * (theta / (90 deg) - 1)
        means: Ito's factor, interpolated between his three angles
    valid:
      - 45 deg <= theta <= 180 deg
      - Re / r_d^2 > 360
      - {when: 1 <= r_d <= 50, source: own-judgement}
      - {when: 2e4 <= Re <= 4e5, source: own-judgement}
      - {when: k_plus < 5, means: the wall is hydraulically smooth, else: warn, source: notes-conduits}
    assumption: K includes the bend's own wall friction, so the pipe lengths leave out its arc.
    source: ito-1960
    notes: >-
      It includes the bend's own wall friction. Our limits keep the power law to moderate turbulent Re, and the factors
      from their steep rise below r/d = 1. Ito's branch for very gentle bends is not included.
    examples: [{given: {theta: 90 deg, r_d: 3, Re: 1e5}, expect: {K: 0.20174}, source: fluids-fittings}]
  bend-smooth-miller:
    of: bend-smooth
    name: Miller
    k: K_b(r_d, theta) * C_Re(Re) * f / f_s
    where:
      f_s: {method: colebrook, with: {relative_roughness: 0}, means: f of a smooth pipe}
    tables:
      K_b:
        arguments: [1, deg]
        columns: [30, 45, 60, 75, 90, 120]
        rows:
          - [2, 0.064, 0.089, 0.112, 0.135, 0.16, 0.179]
          - [2.5, 0.067, 0.092, 0.112, 0.132, 0.154, 0.176]
          - [3, 0.07, 0.093, 0.115, 0.132, 0.155, 0.188]
          - [4, 0.077, 0.099, 0.123, 0.141, 0.166, 0.215]
          - [5, 0.081, 0.108, 0.133, 0.156, 0.183, 0.231]
          - [6, 0.086, 0.117, 0.143, 0.17, 0.198, 0.246]
      C_Re:
        interpolation: log-log
        rows: [[10000, 2.178], [30000, 1.809], [100000, 1.477], [300000, 1.23], [1e6, 1.008]]
    assumption: K includes the bend's own wall friction, and 30 bores of straight pipe follow it.
    source: miller-1990
    notes: >-
      It includes the bend's own wall friction. Only the part of the charts where the correction for Re does not depend
      on r/d is tabulated. Within 5 % of the splines in fluids.
    examples:
      - given: {theta: 90 deg, r_d: 3, Re: 1e5, epsilon_r: 1e-4}
        expect: {K: 0.23549}
        within: 1 %
        source: fluids-fittings
  bend-smooth-idelchik:
    of: bend-smooth
    name: Idelchik
    k: A_b * B_b
    where:
      A_b:
        formula: 0.9 * sin(theta) if theta <= 70 deg else 1 if theta < 100 deg else 0.7 + 0.35 * theta / (90 deg)
        means: the factor for the angle
      B_b: {formula: 0.21 / r_d^0.5 if r_d >= 1 else 0.21 / r_d^2.5, means: the factor for the radius}
    valid: [theta <= 180 deg, 0.5 <= r_d <= 3, Re >= 3e5]
    assumption: K excludes the bend's own wall friction, so the pipe lengths include its arc.
    source: idelchik-modelica
    notes: It excludes the bend's own wall friction.
    examples: [{given: {theta: 180 deg, r_d: 2.25, Re: 1e6}, expect: {K: 0.196}, source: separate-arithmetic}]
  bend-smooth-swamee:
    of: bend-smooth
    name: Swamee
    k: (0.0733 + 0.923 / r_d^3.5) * sqrt(theta)
    valid: [theta <= 180 deg, {when: r_d >= 1.5, source: own-judgement}]
    assumption: K excludes the bend's own wall friction, so the pipe lengths include its arc.
    source: swamee-sharma-2008
    notes: >-
      K falls steadily with the radius, so it cannot include the bend's own wall friction. At r/d = 1 it is four times
      that of Rennels, Ito, Miller or Crane, hence our limit.
    examples: [{given: {theta: 90 deg, r_d: 2}, expect: {K: 0.19412}, source: fluids-fittings}]

  bend-mitre:
    name: Mitre bend with one joint
    aliases: [bend-miter, bend-sharp]
    notes: Give the `angle` turned. The joint has no length, so measure the pipes to it.
  bend-mitre-textbook:
    of: bend-mitre
    name: Textbook value at 90°
    k: 1.1
    valid: [{when: 86 deg <= theta <= 90 deg, source: own-judgement}]
    source: notes-pipe-friction
    notes: Rennels's formula reaches 1.1 at 86°. This value takes over there, so that K does not fall on the way to 90°.
    examples: [{given: {theta: 90 deg}, expect: {K: 1.1}, source: notes-conduits}]
  bend-mitre-pipe-flow:
    of: bend-mitre
    name: Sharp bends of 90° and 180°
    k: K_b(theta)
    tables:
      K_b: {arguments: [deg], interpolation: none, rows: [[90, 1.2], [180, 2.2]]}
    source: notes-pipe-flow
    notes: The 2.2 is also the notes' value for a close return bend, and is below Rennels's 2.7 for a 150° mitre.
    examples: [{given: {theta: 180 deg}, expect: {K: 2.2}, source: notes-pipe-flow}]
  bend-mitre-rennels:
    of: bend-mitre
    name: Rennels
    k: 0.42 * sin(theta / 2) + 2.56 * sin(theta / 2)^3
    valid: [theta <= 150 deg]
    source: rennels-2012
    examples: [{given: {theta: 150 deg}, expect: {K: 2.7128}, source: fluids-fittings}]
  bend-mitre-beyond-150:
    of: bend-mitre
    name: Rennels's value at 150°
    k: 2.713
    valid: [150 deg < theta <= 180 deg]
    warning: >-
      No formula covers a mitre beyond 150°, so this K is that for 150°. For a U-bend, use `return-bend`, or
      `bend-smooth` with its radius.
    source: own-judgement
    examples: [{given: {theta: 180 deg}, expect: {K: 2.7128}, source: 'fluids 1.3.1, at 150°'}]
  bend-mitre-crane:
    of: bend-mitre
    name: Crane
    k: n_b(theta) * f_T
    tables:
      n_b: {arguments: [deg], rows: [[0, 2], [15, 4], [30, 8], [45, 15], [60, 25], [75, 40], [90, 60]]}
    source: crane-tp410
    notes: fluids has its own fit for fT, which is within 2 % of ours from 15 to 600 mm.
    examples: [{given: {D: 100 mm, theta: 45 deg}, expect: {K: 0.24433}, within: 1 %, source: fluids-fittings}]
  bend-mitre-blevins:
    of: bend-mitre
    name: Blevins
    k: K_b(theta) * (2e5 / Re)^0.2
    tables:
      K_b:
        arguments: [deg]
        rows: [[0, 0], [10, 0.025], [20, 0.055], [30, 0.1], [40, 0.2], [50, 0.35], [60, 0.5], [70, 0.7], [80, 0.9],
          [90, 1.1], [120, 1.5]]
    valid: [{when: 1e4 <= Re <= 2e5, source: own-judgement}]
    source: blevins-1984
    notes: The loss of a separated flow levels off at high Re, so we stop the correction at the table's own 2e5.
    examples: [{given: {theta: 45 deg, Re: 1e5}, expect: {K: 0.31589}, source: fluids-fittings}]
  bend-mitre-miller:
    of: bend-mitre
    name: Miller
    k: K_b(theta) * f / f_s
    where:
      f_s: {method: colebrook, with: {relative_roughness: 0}, means: f of a smooth pipe}
    tables:
      K_b:
        arguments: [deg]
        rows: [[20, 0.056], [30, 0.118], [40, 0.22], [50, 0.355], [60, 0.508], [70, 0.686], [80, 0.899], [90, 1.125],
          [100, 1.302], [110, 1.427], [120, 1.503]]
    valid: [{when: 2.1e5 <= Re <= 1e6, means: the chart needs no correction for Re}]
    assumption: 30 bores of straight pipe follow the bend.
    source: miller-1990
    notes: Straight lines between points on the curve in fluids, and within 6 % of it; the worst is near 25°.
    examples:
      - {given: {theta: 90 deg, Re: 5e5, epsilon_r: 1e-4}, expect: {K: 1.2334}, source: fluids-fittings}

  bend-mitre-vaned: {name: 90° mitre bend with guide vanes, aliases: [bend-miter-vaned]}
  bend-mitre-vaned-textbook:
    of: bend-mitre-vaned
    name: Textbook value
    k: 0.2
    source: notes-conduits
    examples: [{expect: {K: 0.2}, source: notes-conduits}]
