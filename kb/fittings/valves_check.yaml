# Check, stop-check and foot valves.
# Examples: K by formula is from fluids 1.3.1, K by table is the source's row, and a constant's is K V^2 / 2g.
format_version: 1
quantities:
  full_lift_velocity:
    name: Velocity that opens the valve fully
    symbol: V_open
    unit: m/s
    display: {SI: m/s, US: ft/s}
    must_be: non-negative
    source: crane-tp410
    notes: >-
      The least velocity in the pipe that holds a check valve's disc fully open. Crane gives none for a disc or ball
      check valve, or a foot valve without a strainer. Those take Crane's lowest figure, that of a poppet foot valve.

fittings:
  check-valve: {name: Check valve, assume: swing-check-valve, aliases: [non-return-valve, nrv],
    assumption: A lift check valve loses about six times as much.}
  foot-valve: {name: Foot valve, assume: foot-valve-poppet,
    assumption: One with a hinged disc loses about a fifth as much.}

  swing-check-valve: {name: 'Swing check valve, angled seat, fully open', role: check, aliases: [check-valve-swing],
    with: {V_open: 45 * sqrt(1 Pa / rho)},
    notes: Every K of a check valve is for forward flow fast enough to hold the disc fully open. It passes no reverse
      flow.}
  swing-check-valve-crane: {of: swing-check-valve, name: Crane 100 fT, form: crane-ft, with: {n: 100},
    examples: [{given: {D: 0.1 m}, expect: {K: 1.63}, within: 1 %}]}
  swing-check-valve-3k: {of: swing-check-valve, name: Darby 3-K, form: darby-3k, with: {K_1: 1500, K_i: 0.46, K_d: 4},
    examples: [{given: {Re: 1000, D_n: 2 in}, expect: {K: 3.455}}]}
  swing-check-valve-2k: {of: swing-check-valve, name: Hooper 2-K, form: hooper-2k, with: {K_1: 1500, K_inf: 1.5},
    examples: [{given: {Re: 1000, D: 2 in}, expect: {K: 3.75}}]}
  swing-check-valve-threaded-hi: {of: swing-check-valve, name: Hydraulic Institute (threaded), k: K_n(D_n),
    source: hydraulic-institute,
    tables: {K_n: {arguments: [in], interpolation: log-log, rows: [[0.5, 5.6], [0.75, 3.7], [1, 3.0], [1.25, 2.7],
      [1.5, 2.5], [2, 2.3], [2.5, 2.2], [3, 2.2], [4, 2.2]]}}, examples: [{given: {D_n: 4 in}, expect: {K: 2.2}}]}
  swing-check-valve-friction-notes: {of: swing-check-valve, name: Pipe Frictions, k: 2, source: notes-pipe-friction,
    examples: [{given: {V: 2 m/s}, expect: {h_m: 0.4079 m}}]}

  swing-check-valve-straight: {name: 'Swing check valve, straight seat, fully open', role: check,
    with: {V_open: 75 * sqrt(1 Pa / rho)}}
  swing-check-valve-straight-crane: {of: swing-check-valve-straight, name: Crane 50 fT, form: crane-ft, with: {n: 50},
    examples: [{given: {D: 0.1 m}, expect: {K: 0.814}, within: 1 %}]}

  lift-check-valve: {name: 'Lift check valve, fully open', role: check, aliases: [check-valve-lift],
    with: {V_open: 50 * sqrt(1 Pa / rho)}}
  lift-check-valve-crane: {of: lift-check-valve, name: Crane 600 fT, form: crane-ft, with: {n: 600},
    examples: [{given: {D: 0.1 m}, expect: {K: 9.77}, within: 1 %}]}
  lift-check-valve-3k: {of: lift-check-valve, name: Darby 3-K, form: darby-3k, with: {K_1: 2000, K_i: 2.85, K_d: 3.8},
    examples: [{given: {Re: 1000, D_n: 2 in}, expect: {K: 13.65}}]}
  lift-check-valve-2k: {of: lift-check-valve, name: Hooper 2-K, form: hooper-2k, with: {K_1: 2000, K_inf: 10},
    examples: [{given: {Re: 1000, D: 2 in}, expect: {K: 17}}]}

  lift-check-valve-angled: {name: 'Lift check valve, angled, fully open', role: check,
    with: {V_open: 170 * sqrt(1 Pa / rho)}}
  lift-check-valve-angled-crane: {of: lift-check-valve-angled, name: Crane 55 fT, form: crane-ft, with: {n: 55},
    examples: [{given: {D: 0.1 m}, expect: {K: 0.896}, within: 1 %}]}

  tilting-disc-check-valve: {name: Tilting-disc check valve, assume: tilting-disc-check-valve-15,
    aliases: [tilting-disk-check-valve], assumption: A 5° disc loses a third as much.}

  tilting-disc-check-valve-5: {name: 'Tilting-disc check valve, 5° disc, fully open', role: check,
    with: {V_open: 100 * sqrt(1 Pa / rho)}}
  tilting-disc-check-valve-5-crane: {of: tilting-disc-check-valve-5, name: 'Crane, by size band', form: crane-ft-banded,
    with: {n_1: 40, n_2: 30, n_3: 20, D_max: 48 in}, examples: [{given: {D: 0.3 m}, expect: {K: 0.39}, within: 1 %}],
    assumption: 'In large sizes, the K taken for a 5° tilting-disc check valve is among the lowest: other sources give
      up to 2.4 times as much. To use another, name it, such as `tilting-disc-check-valve-5-2k`, or give `k`.'}
  tilting-disc-check-valve-5-2k: {of: tilting-disc-check-valve-5, name: Hooper 2-K, form: hooper-2k,
    with: {K_1: 1000, K_inf: 0.5}, examples: [{given: {Re: 1000, D: 2 in}, expect: {K: 1.75}}],
    notes: 'Hooper does not give the disc''s angle. His K lies near Crane''s for 5°, and at a third of that for 15°.'}

  tilting-disc-check-valve-15: {name: 'Tilting-disc check valve, 15° disc, fully open', role: check,
    with: {V_open: 40 * sqrt(1 Pa / rho)}}
  tilting-disc-check-valve-15-crane: {of: tilting-disc-check-valve-15, name: 'Crane, by size band',
    form: crane-ft-banded, with: {n_1: 120, n_2: 90, n_3: 60, D_max: 48 in},
    examples: [{given: {D: 0.3 m}, expect: {K: 1.17}, within: 1 %}]}

  disc-check-valve: {name: 'Disc check valve, fully open', role: check, aliases: [disk-check-valve],
    with: {V_open: 20 * sqrt(1 Pa / rho)}, source: own-judgement}
  disc-check-valve-general: {of: disc-check-valve, name: General table, k: 10, source: general-k-table,
    examples: [{given: {V: 2 m/s}, expect: {h_m: 2.039 m}}]}

  ball-check-valve: {name: 'Ball check valve, fully open', role: check,
    with: {V_open: 20 * sqrt(1 Pa / rho)}, source: own-judgement}
  ball-check-valve-general: {of: ball-check-valve, name: General table, k: 70, source: general-k-table,
    examples: [{given: {V: 2 m/s}, expect: {h_m: 14.28 m}}]}

  stop-check-valve-globe: {name: 'Globe stop-check valve, standard', role: check,
    with: {V_open: 70 * sqrt(1 Pa / rho)}}
  stop-check-valve-globe-crane: {of: stop-check-valve-globe, name: Crane 400 fT, form: crane-ft, with: {n: 400},
    examples: [{given: {D: 0.1 m}, expect: {K: 6.52}, within: 1 %}]}

  stop-check-valve-globe-restricted: {name: 'Globe stop-check valve, inclined, restricted passage', role: check,
    with: {V_open: 75 * sqrt(1 Pa / rho)}}
  stop-check-valve-globe-restricted-crane: {of: stop-check-valve-globe-restricted, name: Crane 300 fT, form: crane-ft,
    with: {n: 300}, examples: [{given: {D: 0.1 m}, expect: {K: 4.89}, within: 1 %}]}

  stop-check-valve-globe-clear: {name: 'Globe stop-check valve, inclined, clear passage', role: check,
    with: {V_open: 170 * sqrt(1 Pa / rho)}}
  stop-check-valve-globe-clear-crane: {of: stop-check-valve-globe-clear, name: Crane 55 fT, form: crane-ft,
    with: {n: 55}, examples: [{given: {D: 0.1 m}, expect: {K: 0.896}, within: 1 %}]}

  stop-check-valve-angle: {name: 'Angle stop-check valve, standard', role: check,
    with: {V_open: 95 * sqrt(1 Pa / rho)}}
  stop-check-valve-angle-crane: {of: stop-check-valve-angle, name: Crane 200 fT, form: crane-ft, with: {n: 200},
    examples: [{given: {D: 0.1 m}, expect: {K: 3.26}, within: 1 %}]}

  stop-check-valve-angle-restricted: {name: 'Angle stop-check valve, restricted passage', role: check,
    with: {V_open: 75 * sqrt(1 Pa / rho)}}
  stop-check-valve-angle-restricted-crane: {of: stop-check-valve-angle-restricted, name: Crane 350 fT, form: crane-ft,
    with: {n: 350}, examples: [{given: {D: 0.1 m}, expect: {K: 5.7}, within: 1 %}]}

  stop-check-valve-angle-clear: {name: 'Angle stop-check valve, clear passage', role: check,
    with: {V_open: 170 * sqrt(1 Pa / rho)}}
  stop-check-valve-angle-clear-crane: {of: stop-check-valve-angle-clear, name: Crane 55 fT, form: crane-ft,
    with: {n: 55}, examples: [{given: {D: 0.1 m}, expect: {K: 0.896}, within: 1 %}]}

  foot-valve-poppet: {name: 'Foot valve with strainer, poppet disc', role: check,
    with: {V_open: 20 * sqrt(1 Pa / rho)}}
  foot-valve-poppet-crane: {of: foot-valve-poppet, name: Crane 420 fT, form: crane-ft, with: {n: 420},
    examples: [{given: {D: 0.1 m}, expect: {K: 6.84}, within: 1 %}],
    assumption: 'The K taken for a poppet foot valve is among the lowest: other sources give up to 3.2 times as much.
      To use another, name it, such as `foot-valve-poppet-general`, or give `k`.'}
  foot-valve-poppet-general: {of: foot-valve-poppet, name: General table, k: 15, source: general-k-table,
    examples: [{given: {V: 2 m/s}, expect: {h_m: 3.059 m}}], notes: The table does not name the type.}

  foot-valve-hinged: {name: 'Foot valve with strainer, hinged disc', role: check,
    with: {V_open: 45 * sqrt(1 Pa / rho)}}
  foot-valve-hinged-crane: {of: foot-valve-hinged, name: Crane 75 fT, form: crane-ft, with: {n: 75},
    examples: [{given: {D: 0.1 m}, expect: {K: 1.22}, within: 1 %}]}

  foot-valve-without-strainer: {name: Foot valve without strainer, role: check,
    with: {V_open: 20 * sqrt(1 Pa / rho)}, source: own-judgement}
  foot-valve-without-strainer-friction-notes: {of: foot-valve-without-strainer, name: Pipe Frictions, k: 0.8,
    source: notes-pipe-friction, examples: [{given: {V: 2 m/s}, expect: {h_m: 0.1632 m}}],
    notes: 'The notes say only foot valve. The Hydraulic Institute''s chart has the same K, and shows the strainer
      apart.'}
