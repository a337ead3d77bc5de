# Valves whose seat is smaller than the pipe. K is on the pipe's velocity; the formulas are in valve_seats.yaml.
# Examples: K by formula is from fluids 1.3.1, K by table is the source's row, and a constant's is K V^2 / 2g.
format_version: 1
fittings:
  gate-valve-reduced-bore: {name: 'Gate valve, reduced bore, open', aliases: [gate-valve-venturi],
    notes: 'Give `seat_diameter`, and `angle` or both cone angles.'}
  gate-valve-reduced-bore-crane: {of: gate-valve-reduced-bore, name: 'Crane 8 fT, reduced bore',
    form: crane-tapered-seat, with: {n: 8},
    examples: [{given: {D: 100 mm, d_seat: 80 mm, f_T: 0.017, angle: 20 deg}, expect: {K: 0.597}}],
    notes: 'With a cone angle of 0, fluids 1.3.1 ignores the seat. Here the angle must be positive.'}

  ball-valve-reduced-bore: {name: 'Ball valve, reduced bore, open', aliases: [ball-valve-reduced-port],
    notes: 'Give `seat_diameter`, and `angle` or both cone angles.'}
  ball-valve-reduced-bore-crane: {of: ball-valve-reduced-bore, name: 'Crane 3 fT, reduced bore',
    form: crane-tapered-seat, with: {n: 3},
    examples: [{given: {D: 77.9 mm, d_seat: 60 mm, f_T: 0.017, theta_i: 16 deg, theta_o: 30 deg}, expect: {K: 0.590}}],
    notes: The example is the valve of Crane's example 7.6. fluids 1.3.1 takes one angle for both cones.}

  plug-valve-reduced-bore: {name: 'Plug valve, straight through, reduced bore'}
  plug-valve-reduced-bore-crane: {of: plug-valve-reduced-bore, name: 'Crane 18 fT, reduced bore', form: crane-plug-seat,
    with: {n: 18}, examples: [{given: {D: 100 mm, d_seat: 80 mm, f_T: 0.017, angle: 180 deg}, expect: {K: 1.503}}]}

  plug-valve-three-way-run-reduced-bore: {name: 'Three-way plug valve, flow straight through, reduced bore'}
  plug-valve-three-way-run-reduced-bore-crane: {of: plug-valve-three-way-run-reduced-bore,
    name: 'Crane 30 fT, reduced bore', form: crane-plug-seat, with: {n: 30},
    examples: [{given: {D: 100 mm, d_seat: 80 mm, f_T: 0.017, angle: 180 deg}, expect: {K: 2.001}}]}

  plug-valve-three-way-branch-reduced-bore: {name: 'Three-way plug valve, flow through the branch, reduced bore'}
  plug-valve-three-way-branch-reduced-bore-crane: {of: plug-valve-three-way-branch-reduced-bore,
    name: 'Crane 90 fT, reduced bore', form: crane-plug-seat, with: {n: 90},
    examples: [{given: {D: 100 mm, d_seat: 80 mm, f_T: 0.017, angle: 180 deg}, expect: {K: 4.491}}]}

  globe-valve-reduced-bore: {name: 'Globe valve, reduced seat, open'}
  globe-valve-reduced-bore-crane: {of: globe-valve-reduced-bore, name: 'Crane 340 fT, reduced bore',
    form: crane-abrupt-seat, with: {n: 340},
    examples: [{given: {D: 100 mm, d_seat: 80 mm, f_T: 0.017}, expect: {K: 14.72}}],
    notes: 'fluids 1.3.1 has (1 - beta)^2 for 1 - beta^2 in the contraction term, and so reads lower. The example is
      plain arithmetic.'}

  angle-valve-reduced-bore: {name: 'Angle valve, 90°, reduced seat, open'}
  angle-valve-reduced-bore-crane: {of: angle-valve-reduced-bore, name: 'Crane 150 fT, reduced bore',
    form: crane-abrupt-seat, with: {n: 150},
    examples: [{given: {D: 100 mm, d_seat: 80 mm, f_T: 0.017}, expect: {K: 6.83}}],
    notes: 'fluids 1.3.1 has (1 - beta)^2 for 1 - beta^2 in the contraction term, and so reads lower. The example is
      plain arithmetic.'}

  globe-valve-y-pattern-reduced-bore: {name: 'Y-pattern globe valve, reduced seat, open'}
  globe-valve-y-pattern-reduced-bore-crane: {of: globe-valve-y-pattern-reduced-bore, name: 'Crane 55 fT, reduced bore',
    form: crane-abrupt-seat, with: {n: 55},
    examples: [{given: {D: 100 mm, d_seat: 80 mm, f_T: 0.017}, expect: {K: 2.887}}],
    notes: 'fluids 1.3.1 has (1 - beta)^2 for 1 - beta^2 in the contraction term, and so reads lower. The example is
      plain arithmetic.'}

  lift-check-valve-reduced-bore: {name: 'Lift check valve, reduced seat, fully open',
    role: check, with: {V_open: 50 * (d_seat / D)^2 * sqrt(1 Pa / rho)}}
  lift-check-valve-reduced-bore-crane: {of: lift-check-valve-reduced-bore, name: 'Crane 600 fT, reduced bore',
    form: crane-abrupt-seat, with: {n: 600},
    examples: [{given: {D: 3.068 in, d_seat: 2.469 in, f_T: 0.018}, expect: {K: 26.33}}],
    notes: The example is the valve of Crane's example 7.15.}

  lift-check-valve-angled-reduced-bore: {name: 'Lift check valve, angled, reduced seat, fully open',
    role: check, with: {V_open: 170 * (d_seat / D)^2 * sqrt(1 Pa / rho)}}
  lift-check-valve-angled-reduced-bore-crane: {of: lift-check-valve-angled-reduced-bore,
    name: 'Crane 55 fT, reduced bore', form: crane-abrupt-seat, with: {n: 55},
    examples: [{given: {D: 100 mm, d_seat: 80 mm, f_T: 0.017}, expect: {K: 2.887}}]}

  stop-check-valve-globe-reduced-bore: {name: 'Globe stop-check valve, standard, reduced seat',
    role: check, with: {V_open: 70 * (d_seat / D)^2 * sqrt(1 Pa / rho)}}
  stop-check-valve-globe-reduced-bore-crane: {of: stop-check-valve-globe-reduced-bore,
    name: 'Crane 400 fT, reduced bore', form: crane-abrupt-seat, with: {n: 400},
    examples: [{given: {D: 100 mm, d_seat: 80 mm, f_T: 0.017}, expect: {K: 17.21}}]}

  stop-check-valve-globe-restricted-reduced-bore: {name: 'Globe stop-check valve, inclined, restricted passage, reduced seat',
    role: check, with: {V_open: 75 * (d_seat / D)^2 * sqrt(1 Pa / rho)}}
  stop-check-valve-globe-restricted-reduced-bore-crane: {of: stop-check-valve-globe-restricted-reduced-bore,
    name: 'Crane 300 fT, reduced bore', form: crane-abrupt-seat, with: {n: 300},
    examples: [{given: {D: 100 mm, d_seat: 80 mm, f_T: 0.017}, expect: {K: 13.06}}]}

  stop-check-valve-globe-clear-reduced-bore: {name: 'Globe stop-check valve, inclined, clear passage, reduced seat',
    role: check, with: {V_open: 170 * (d_seat / D)^2 * sqrt(1 Pa / rho)}}
  stop-check-valve-globe-clear-reduced-bore-crane: {of: stop-check-valve-globe-clear-reduced-bore,
    name: 'Crane 55 fT, reduced bore', form: crane-abrupt-seat, with: {n: 55},
    examples: [{given: {D: 100 mm, d_seat: 80 mm, f_T: 0.017}, expect: {K: 2.887}}]}

  stop-check-valve-angle-reduced-bore: {name: 'Angle stop-check valve, standard, reduced seat',
    role: check, with: {V_open: 95 * (d_seat / D)^2 * sqrt(1 Pa / rho)}}
  stop-check-valve-angle-reduced-bore-crane: {of: stop-check-valve-angle-reduced-bore,
    name: 'Crane 200 fT, reduced bore', form: crane-abrupt-seat, with: {n: 200},
    examples: [{given: {D: 100 mm, d_seat: 80 mm, f_T: 0.017}, expect: {K: 8.905}}]}

  stop-check-valve-angle-restricted-reduced-bore: {name: 'Angle stop-check valve, restricted passage, reduced seat',
    role: check, with: {V_open: 75 * (d_seat / D)^2 * sqrt(1 Pa / rho)}}
  stop-check-valve-angle-restricted-reduced-bore-crane: {of: stop-check-valve-angle-restricted-reduced-bore,
    name: 'Crane 350 fT, reduced bore', form: crane-abrupt-seat, with: {n: 350},
    examples: [{given: {D: 100 mm, d_seat: 80 mm, f_T: 0.017}, expect: {K: 15.13}}]}

  stop-check-valve-angle-clear-reduced-bore: {name: 'Angle stop-check valve, clear passage, reduced seat',
    role: check, with: {V_open: 170 * (d_seat / D)^2 * sqrt(1 Pa / rho)}}
  stop-check-valve-angle-clear-reduced-bore-crane: {of: stop-check-valve-angle-clear-reduced-bore,
    name: 'Crane 55 fT, reduced bore', form: crane-abrupt-seat, with: {n: 55},
    examples: [{given: {D: 100 mm, d_seat: 80 mm, f_T: 0.017}, expect: {K: 2.887}}]}

  valve-reduced-trim-90: {name: 'Gate, ball or plug valve, seat 90 % of the bore'}
  valve-reduced-trim-90-2k: {of: valve-reduced-trim-90, name: Hooper 2-K, form: hooper-2k,
    with: {K_1: 500, K_inf: 0.15}, examples: [{given: {Re: 1000, D: 2 in}, expect: {K: 0.725}}]}

  valve-reduced-trim-80: {name: 'Gate, ball or plug valve, seat 80 % of the bore'}
  valve-reduced-trim-80-2k: {of: valve-reduced-trim-80, name: Hooper 2-K, form: hooper-2k,
    with: {K_1: 1000, K_inf: 0.25}, examples: [{given: {Re: 1000, D: 2 in}, expect: {K: 1.375}}]}
