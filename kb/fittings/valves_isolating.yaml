# Gate, ball, plug and butterfly valves, fully open.
# Examples: K by formula is from fluids 1.3.1, K by table is the source's row, and a constant's is K V^2 / 2g.
format_version: 1
fittings:
  gate-valve: {name: 'Gate valve, full bore, open', aliases: [gate-valve-open, sluice-valve]}
  gate-valve-crane: {of: gate-valve, name: Crane 8 fT, form: crane-ft, with: {n: 8},
    examples: [{given: {D: 0.1 m}, expect: {K: 0.13}, within: 1 %}],
    assumption: 'In large sizes, the K taken for an open gate valve is among the lowest: other sources give up to 2.3
      times as much. To use another, name it, such as `gate-valve-conduit-notes`, or give `k`.'}
  gate-valve-3k: {of: gate-valve, name: Darby 3-K, form: darby-3k, with: {K_1: 300, K_i: 0.037, K_d: 3.9},
    examples: [{given: {Re: 1000, D_n: 2 in}, expect: {K: 0.4542}}]}
  gate-valve-2k: {of: gate-valve, name: Hooper 2-K, form: hooper-2k, with: {K_1: 300, K_inf: 0.1},
    examples: [{given: {Re: 1000, D: 2 in}, expect: {K: 0.45}}],
    notes: 'Hooper gives one pair of constants for full-bore gate, ball and plug valves.'}
  gate-valve-threaded-hi: {of: gate-valve, name: Hydraulic Institute (threaded), k: K_n(D_n),
    source: hydraulic-institute,
    tables: {K_n: {arguments: [in], interpolation: log-log, rows: [[0.5, 0.32], [0.75, 0.28], [1, 0.24], [1.25, 0.22],
      [1.5, 0.20], [2, 0.17], [2.5, 0.15], [3, 0.14], [4, 0.12]]}}, examples: [{given: {D_n: 4 in}, expect: {K: 0.12}}]}
  gate-valve-flanged-hi: {of: gate-valve, name: Hydraulic Institute (flanged), k: K_n(D_n), source: hydraulic-institute,
    tables: {K_n: {arguments: [in], interpolation: log-log, rows: [[3, 0.22], [4, 0.16], [6, 0.11], [8, 0.08],
      [10, 0.06], [12, 0.05], [14, 0.05], [16, 0.05], [18, 0.04], [20, 0.03]]}},
    examples: [{given: {D_n: 4 in}, expect: {K: 0.16}}]}
  gate-valve-friction-notes: {of: gate-valve, name: Pipe Frictions, k: 0.15, source: notes-pipe-friction,
    examples: [{given: {V: 2 m/s}, expect: {h_m: 0.03059 m}}]}
  gate-valve-threaded-friction-notes: {of: gate-valve, name: Pipe Frictions (threaded), k: 0.2,
    source: notes-pipe-friction, examples: [{given: {V: 2 m/s}, expect: {h_m: 0.04079 m}}]}
  gate-valve-flanged-friction-notes: {of: gate-valve, name: Pipe Frictions (flanged), k: 0.1,
    source: notes-pipe-friction, examples: [{given: {V: 2 m/s}, expect: {h_m: 0.02039 m}}]}
  gate-valve-conduit-notes: {of: gate-valve, name: Flow in Conduits, k: 0.2, source: notes-conduits,
    examples: [{given: {V: 2 m/s}, expect: {h_m: 0.04079 m}}]}
  gate-valve-flow-notes: {of: gate-valve, name: Pipe Flow, k: 0.2, source: notes-pipe-flow,
    examples: [{given: {V: 2 m/s}, expect: {h_m: 0.04079 m}}]}

  ball-valve: {name: 'Ball valve, full bore, open',
    aliases: [ball-valve-open, ball-valve-full-bore, ball-valve-full-port]}
  ball-valve-crane: {of: ball-valve, name: Crane 3 fT, form: crane-ft, with: {n: 3},
    examples: [{given: {D: 0.1 m}, expect: {K: 0.0489}, within: 1 %}],
    assumption: 'The K taken for a full-bore ball valve is among the lowest: other sources give up to 3.7 times as
      much. To use another, name it, such as `ball-valve-2k`, or give `k`. A valve with a reduced port loses far more:
      use `ball-valve-reduced-bore`.'}
  ball-valve-3k: {of: ball-valve, name: Darby 3-K, form: darby-3k, with: {K_1: 300, K_i: 0.017, K_d: 3.5},
    examples: [{given: {Re: 1000, D_n: 2 in}, expect: {K: 0.3653}}]}
  ball-valve-2k: {of: ball-valve, name: Hooper 2-K, form: hooper-2k, with: {K_1: 300, K_inf: 0.1},
    examples: [{given: {Re: 1000, D: 2 in}, expect: {K: 0.45}}],
    notes: 'Hooper gives one pair of constants for full-bore gate, ball and plug valves.'}
  ball-valve-hi: {of: ball-valve, name: Hydraulic Institute, k: K_n(D_n), source: hydraulic-institute,
    tables: {K_n: {arguments: [in], interpolation: log-log, rows: [[0.75, 0.11], [1, 0.10], [1.25, 0.09], [1.5, 0.09],
      [2, 0.08], [2.5, 0.07], [3, 0.07], [4, 0.06], [6, 0.05], [8, 0.05], [10, 0.05], [12, 0.04], [14, 0.04],
      [16, 0.04]]}}, examples: [{given: {D_n: 4 in}, expect: {K: 0.06}}]}
  ball-valve-friction-notes: {of: ball-valve, name: Pipe Frictions, k: 0.05, source: notes-pipe-friction,
    examples: [{given: {V: 2 m/s}, expect: {h_m: 0.0102 m}}]}

  plug-valve: {name: 'Plug valve, straight through, open', aliases: [plug-cock]}
  plug-valve-crane: {of: plug-valve, name: Crane 18 fT, form: crane-ft, with: {n: 18},
    examples: [{given: {D: 0.1 m}, expect: {K: 0.293}, within: 1 %}]}
  plug-valve-3k: {of: plug-valve, name: Darby 3-K, form: darby-3k, with: {K_1: 300, K_i: 0.084, K_d: 3.9},
    examples: [{given: {Re: 1000, D_n: 2 in}, expect: {K: 0.6501}}]}
  plug-valve-2k: {of: plug-valve, name: Hooper 2-K, form: hooper-2k, with: {K_1: 300, K_inf: 0.1},
    examples: [{given: {Re: 1000, D: 2 in}, expect: {K: 0.45}}],
    notes: 'Hooper gives one pair of constants for full-bore gate, ball and plug valves.'}

  plug-valve-three-way-run: {name: 'Three-way plug valve, flow straight through'}
  plug-valve-three-way-run-crane: {of: plug-valve-three-way-run, name: Crane 30 fT, form: crane-ft, with: {n: 30},
    examples: [{given: {D: 0.1 m}, expect: {K: 0.489}, within: 1 %}]}
  plug-valve-three-way-run-3k: {of: plug-valve-three-way-run, name: Darby 3-K, form: darby-3k,
    with: {K_1: 300, K_i: 0.14, K_d: 4}, examples: [{given: {Re: 1000, D_n: 2 in}, expect: {K: 0.8949}}]}

  plug-valve-three-way-branch: {name: 'Three-way plug valve, flow through the branch'}
  plug-valve-three-way-branch-crane: {of: plug-valve-three-way-branch, name: Crane 90 fT, form: crane-ft, with: {n: 90},
    examples: [{given: {D: 0.1 m}, expect: {K: 1.47}, within: 1 %}]}
  plug-valve-three-way-branch-3k: {of: plug-valve-three-way-branch, name: Darby 3-K, form: darby-3k,
    with: {K_1: 500, K_i: 0.41, K_d: 4}, examples: [{given: {Re: 1000, D_n: 2 in}, expect: {K: 2.242}}]}

  butterfly-valve: {name: 'Butterfly valve, centric, open', aliases: [butterfly-valve-open, butterfly-valve-centric]}
  butterfly-valve-crane: {of: butterfly-valve, name: 'Crane, by size band', form: crane-ft-banded,
    with: {n_1: 45, n_2: 35, n_3: 25, D_max: 24 in}, examples: [{given: {D: 0.3 m}, expect: {K: 0.454}, within: 1 %}],
    assumption: 'The K taken for a butterfly valve can be among the lowest: other sources give from 0.4 up to 4.3 times
      as much, and most in small sizes. To use another, name it, such as `butterfly-valve-hi`, or give the maker''s
      `kv` or `cv`.'}
  butterfly-valve-2k: {of: butterfly-valve, name: Hooper 2-K, form: hooper-2k, with: {K_1: 800, K_inf: 0.25},
    examples: [{given: {Re: 1000, D: 2 in}, expect: {K: 1.175}}],
    assumption: 'Hooper''s K for a butterfly valve is the lowest in small sizes: at 2.5 in it is 0.35 in turbulent
      flow, where other sources give 0.8 and 3.5. Give the maker''s `kv` or `cv` if you have it.'}
  butterfly-valve-hi: {of: butterfly-valve, name: Hydraulic Institute, k: K_n(D_n), source: hydraulic-institute,
    tables: {K_n: {arguments: [in], interpolation: log-log, rows: [[2.5, 3.5], [3, 3.0], [4, 1.5], [6, 1.0], [8, 0.8],
      [10, 0.7], [12, 0.7], [14, 0.6], [16, 0.6]]}}, examples: [{given: {D_n: 4 in}, expect: {K: 1.5}}]}

  butterfly-valve-double-offset: {name: 'Butterfly valve, double offset, open'}
  butterfly-valve-double-offset-crane: {of: butterfly-valve-double-offset, name: 'Crane, by size band',
    form: crane-ft-banded, with: {n_1: 74, n_2: 52, n_3: 43, D_max: 24 in},
    examples: [{given: {D: 0.3 m}, expect: {K: 0.675}, within: 1 %}]}

  butterfly-valve-triple-offset: {name: 'Butterfly valve, triple offset, open'}
  butterfly-valve-triple-offset-crane: {of: butterfly-valve-triple-offset, name: 'Crane, by size band',
    form: crane-ft-banded, with: {n_1: 218, n_2: 96, n_3: 55, D_max: 24 in},
    examples: [{given: {D: 0.3 m}, expect: {K: 1.25}, within: 1 %}]}
