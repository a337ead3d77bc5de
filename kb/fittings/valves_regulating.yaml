# Globe, angle and diaphragm valves, fully open.
# Examples: K by formula is from fluids 1.3.1, K by table is the source's row, and a constant's is K V^2 / 2g.
format_version: 1
fittings:
  globe-valve: {name: 'Globe valve, open', aliases: [globe-valve-open]}
  globe-valve-crane: {of: globe-valve, name: Crane 340 fT, form: crane-ft, with: {n: 340},
    examples: [{given: {D: 0.1 m}, expect: {K: 5.54}, within: 1 %}],
    assumption: 'In large sizes, the K taken for a globe valve is among the lowest: other sources give up to 2.6 times
      as much. To use another, name it, such as `globe-valve-conduit-notes`, or give `k`.'}
  globe-valve-3k: {of: globe-valve, name: Darby 3-K, form: darby-3k, with: {K_1: 1500, K_i: 1.7, K_d: 3.6},
    examples: [{given: {Re: 1000, D_n: 2 in}, expect: {K: 8.171}}]}
  globe-valve-2k: {of: globe-valve, name: Hooper 2-K, form: hooper-2k, with: {K_1: 1500, K_inf: 4},
    examples: [{given: {Re: 1000, D: 2 in}, expect: {K: 7.5}}]}
  globe-valve-threaded-hi: {of: globe-valve, name: Hydraulic Institute (threaded), k: K_n(D_n),
    source: hydraulic-institute,
    tables: {K_n: {arguments: [in], interpolation: log-log, rows: [[0.5, 14], [0.75, 10], [1, 8.7], [1.25, 8.0],
      [1.5, 7.5], [2, 6.9], [2.5, 6.5], [3, 6.0], [4, 5.8]]}}, examples: [{given: {D_n: 4 in}, expect: {K: 5.8}}]}
  globe-valve-flanged-hi: {of: globe-valve, name: Hydraulic Institute (flanged), k: K_n(D_n),
    source: hydraulic-institute,
    tables: {K_n: {arguments: [in], interpolation: log-log, rows: [[1, 14], [1.25, 12], [1.5, 10], [2, 8.5],
      [2.5, 7.9], [3, 7.0], [4, 6.4], [6, 5.9], [8, 5.7], [10, 5.7], [12, 5.6], [14, 5.6], [16, 5.6], [18, 5.6],
      [20, 5.6]]}}, examples: [{given: {D_n: 4 in}, expect: {K: 6.4}}]}
  globe-valve-threaded-friction-notes: {of: globe-valve, name: Pipe Frictions (threaded), k: 10,
    source: notes-pipe-friction, examples: [{given: {V: 2 m/s}, expect: {h_m: 2.039 m}}]}
  globe-valve-flanged-friction-notes: {of: globe-valve, name: Pipe Frictions (flanged), k: 5,
    source: notes-pipe-friction, examples: [{given: {V: 2 m/s}, expect: {h_m: 1.02 m}}]}
  globe-valve-conduit-notes: {of: globe-valve, name: Flow in Conduits, k: 10, source: notes-conduits,
    examples: [{given: {V: 2 m/s}, expect: {h_m: 2.039 m}}]}

  angle-valve: {name: 'Angle valve, 90°, open', aliases: [angle-valve-open]}
  angle-valve-crane: {of: angle-valve, name: Crane 150 fT, form: crane-ft, with: {n: 150},
    examples: [{given: {D: 0.1 m}, expect: {K: 2.44}, within: 1 %}],
    assumption: 'In large sizes, the K taken for an angle valve is among the lowest: other sources give up to 3 times
      as much. To use another, name it, such as `angle-valve-conduit-notes`, or give `k`.'}
  angle-valve-3k: {of: angle-valve, name: Darby 3-K, form: darby-3k, with: {K_1: 1000, K_i: 0.69, K_d: 4},
    examples: [{given: {Re: 1000, D_n: 2 in}, expect: {K: 3.932}}]}
  angle-valve-2k: {of: angle-valve, name: Hooper 2-K, form: hooper-2k, with: {K_1: 1000, K_inf: 2},
    examples: [{given: {Re: 1000, D: 2 in}, expect: {K: 4}}],
    notes: Hooper gives one pair of constants for angle and Y-pattern valves.}
  angle-valve-threaded-hi: {of: angle-valve, name: Hydraulic Institute (threaded), k: K_n(D_n),
    source: hydraulic-institute,
    tables: {K_n: {arguments: [in], interpolation: log-log, rows: [[0.75, 5.5], [1, 4.7], [1.25, 3.8], [1.5, 3.0],
      [2, 2.2], [2.5, 1.7], [3, 1.4], [4, 1.0]]}}, examples: [{given: {D_n: 4 in}, expect: {K: 1.0}}]}
  angle-valve-flanged-hi: {of: angle-valve, name: Hydraulic Institute (flanged), k: K_n(D_n),
    source: hydraulic-institute,
    tables: {K_n: {arguments: [in], interpolation: log-log, rows: [[1, 5.0], [1.25, 3.7], [1.5, 3.0], [2, 2.5],
      [2.5, 2.3], [3, 2.2], [4, 2.2], [6, 2.1], [8, 2.1], [10, 2.1], [12, 2.1], [14, 2.1], [16, 2.1], [18, 2.1],
      [20, 2.1]]}}, examples: [{given: {D_n: 4 in}, expect: {K: 2.2}}]}
  angle-valve-friction-notes: {of: angle-valve, name: Pipe Frictions, k: 2, source: notes-pipe-friction,
    examples: [{given: {V: 2 m/s}, expect: {h_m: 0.4079 m}}]}
  angle-valve-conduit-notes: {of: angle-valve, name: Flow in Conduits, k: 5, source: notes-conduits,
    examples: [{given: {V: 2 m/s}, expect: {h_m: 1.02 m}}]}

  globe-valve-y-pattern: {name: 'Y-pattern (45°) globe valve, open', aliases: [y-valve, angle-valve-45]}
  globe-valve-y-pattern-crane: {of: globe-valve-y-pattern, name: Crane 55 fT, form: crane-ft, with: {n: 55},
    examples: [{given: {D: 0.1 m}, expect: {K: 0.896}, within: 1 %}],
    notes: fluids 1.3.1 lists 55 fT among the angle valves without naming the pattern. It matches Darby's 45° valve.,
    assumption: 'The K taken for a Y-pattern globe valve is among the lowest: other sources give up to 4.9 times as
      much. To use another, name it, such as `globe-valve-y-pattern-2k`, or give `k`.'}
  globe-valve-y-pattern-3k: {of: globe-valve-y-pattern, name: Darby 3-K, form: darby-3k,
    with: {K_1: 950, K_i: 0.25, K_d: 4}, examples: [{given: {Re: 1000, D_n: 2 in}, expect: {K: 2.012}}],
    assumption: 'The K taken for a Y-pattern globe valve in laminar flow is among the lowest: other sources give up to
      2.9 times as much. To use another, name it, such as `globe-valve-y-pattern-2k`, or give `k`.'}
  globe-valve-y-pattern-2k: {of: globe-valve-y-pattern, name: Hooper 2-K, form: hooper-2k, with: {K_1: 1000, K_inf: 2},
    examples: [{given: {Re: 1000, D: 2 in}, expect: {K: 4}}],
    notes: Hooper gives one pair of constants for angle and Y-pattern valves.}
  globe-valve-y-pattern-general: {of: globe-valve-y-pattern, name: General table, k: 3, source: general-k-table,
    examples: [{given: {V: 2 m/s}, expect: {h_m: 0.6118 m}}]}

  diaphragm-valve: {name: Diaphragm valve, assume: diaphragm-valve-weir,
    assumption: A straight-through valve loses about a quarter as much.}

  diaphragm-valve-weir: {name: 'Diaphragm valve, weir type, open', aliases: [diaphragm-valve-dam]}
  diaphragm-valve-weir-crane: {of: diaphragm-valve-weir, name: Crane 149 fT, form: crane-ft, with: {n: 149},
    examples: [{given: {D: 0.1 m}, expect: {K: 2.43}, within: 1 %}]}
  diaphragm-valve-weir-3k: {of: diaphragm-valve-weir, name: Darby 3-K, form: darby-3k,
    with: {K_1: 1000, K_i: 0.69, K_d: 4.9}, examples: [{given: {Re: 1000, D_n: 2 in}, expect: {K: 4.436}}]}
  diaphragm-valve-weir-2k: {of: diaphragm-valve-weir, name: Hooper 2-K, form: hooper-2k, with: {K_1: 1000, K_inf: 2},
    examples: [{given: {Re: 1000, D: 2 in}, expect: {K: 4}}]}
  diaphragm-valve-weir-general: {of: diaphragm-valve-weir, name: General table, k: 2.3, source: general-k-table,
    examples: [{given: {V: 2 m/s}, expect: {h_m: 0.4691 m}}], notes: The table does not name the type.}

  diaphragm-valve-straight: {name: 'Diaphragm valve, straight through, open'}
  diaphragm-valve-straight-crane: {of: diaphragm-valve-straight, name: Crane 39 fT, form: crane-ft, with: {n: 39},
    examples: [{given: {D: 0.1 m}, expect: {K: 0.635}, within: 1 %}]}
