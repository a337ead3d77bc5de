# Equal tees that carry the whole flow along the run, or round through the branch.
# Examples: K by formula is from fluids 1.3.1, K by table is the source's row, and a constant's is K V^2 / 2g.
format_version: 1
fittings:
  tee: {name: Tee, assume: tee-branch-threaded,
    assumption: 'Flow straight along the run (`tee-run`) loses a third as much.'}
  tee-run: {name: 'Tee, line flow', assume: tee-run-threaded, aliases: [tee-line, tee-through, tee-straight],
    assumption: A flanged or welded tee loses less.}
  tee-branch: {name: 'Tee, branch flow', assume: tee-branch-threaded, aliases: [tee-as-elbow, tee-side],
    assumption: 'A long-radius tee loses about half as much, and a stub-in branch more.'}

  tee-run-threaded: {name: 'Tee, line flow, threaded', aliases: [tee-run-screwed, tee-line-threaded]}
  tee-run-threaded-crane: {of: tee-run-threaded, name: Crane 20 fT, form: crane-ft, with: {n: 20}, source: crane-tees,
    examples: [{given: {D: 0.1 m}, expect: {K: 0.326}, within: 1 %}]}
  tee-run-threaded-3k: {of: tee-run-threaded, name: Darby 3-K, form: darby-3k, with: {K_1: 200, K_i: 0.091, K_d: 4},
    examples: [{given: {Re: 1000, D_n: 2 in}, expect: {K: 0.5867}}]}
  tee-run-threaded-2k: {of: tee-run-threaded, name: Hooper 2-K, form: hooper-2k, with: {K_1: 200, K_inf: 0.1},
    examples: [{given: {Re: 1000, D: 2 in}, expect: {K: 0.35}}]}
  tee-run-threaded-friction-notes: {of: tee-run-threaded, name: Pipe Frictions, k: 0.9, source: notes-pipe-friction,
    examples: [{given: {V: 2 m/s}, expect: {h_m: 0.1835 m}}]}
  tee-run-threaded-conduit-notes: {of: tee-run-threaded, name: Flow in Conduits, k: 0.4, source: notes-conduits,
    examples: [{given: {V: 2 m/s}, expect: {h_m: 0.08158 m}}]}
  tee-run-threaded-flow-notes: {of: tee-run-threaded, name: Pipe Flow, k: 0.4, source: notes-pipe-flow,
    examples: [{given: {V: 2 m/s}, expect: {h_m: 0.08158 m}}], notes: The notes do not name the joint.}

  tee-run-flanged: {name: 'Tee, line flow, flanged or welded', aliases: [tee-run-welded, tee-line-flanged]}
  tee-run-flanged-3k: {of: tee-run-flanged, name: Darby 3-K, form: darby-3k, with: {K_1: 150, K_i: 0.05, K_d: 4},
    examples: [{given: {Re: 1000, D_n: 2 in}, expect: {K: 0.3625}}]}
  tee-run-flanged-2k: {of: tee-run-flanged, name: Hooper 2-K, form: hooper-2k, with: {K_1: 150, K_inf: 0.05},
    examples: [{given: {Re: 1000, D: 2 in}, expect: {K: 0.225}}]}
  tee-run-flanged-hi: {of: tee-run-flanged, name: Hydraulic Institute, k: K_n(D_n), source: hydraulic-institute,
    tables: {K_n: {arguments: [in], interpolation: log-log, rows: [[1, 0.27], [1.25, 0.25], [1.5, 0.23], [2, 0.20],
      [2.5, 0.18], [3, 0.17], [4, 0.15], [6, 0.12], [8, 0.10], [10, 0.09], [12, 0.09], [14, 0.08], [16, 0.08],
      [18, 0.07], [20, 0.07]]}}, examples: [{given: {D_n: 4 in}, expect: {K: 0.15}}]}
  tee-run-flanged-friction-notes: {of: tee-run-flanged, name: Pipe Frictions, k: 0.2, source: notes-pipe-friction,
    examples: [{given: {V: 2 m/s}, expect: {h_m: 0.04079 m}}]}

  tee-run-stub-in: {name: Line flow past a stub-in branch}
  tee-run-stub-in-3k: {of: tee-run-stub-in, name: Darby 3-K, form: darby-3k, with: {K_1: 100, K_i: 0, K_d: 0},
    examples: [{given: {Re: 1000, D_n: 2 in}, expect: {K: 0.1}}]}
  tee-run-stub-in-2k: {of: tee-run-stub-in, name: Hooper 2-K, form: hooper-2k, with: {K_1: 100, K_inf: 0},
    examples: [{given: {Re: 1000, D: 2 in}, expect: {K: 0.1}}]}

  tee-branch-threaded: {name: 'Tee, branch flow, threaded', aliases: [tee-branch-screwed]}
  tee-branch-threaded-crane: {of: tee-branch-threaded, name: Crane 60 fT, form: crane-ft, with: {n: 60},
    source: crane-tees, examples: [{given: {D: 0.1 m}, expect: {K: 0.977}, within: 1 %}],
    assumption: 'The K taken for the branch of a threaded tee is among the lowest: other sources give up to 2.1 times
      as much. To use another, name it, such as `tee-branch-threaded-hi`, or give `k`.'}
  tee-branch-threaded-3k: {of: tee-branch-threaded, name: Darby 3-K, form: darby-3k,
    with: {K_1: 500, K_i: 0.274, K_d: 4}, examples: [{given: {Re: 1000, D_n: 2 in}, expect: {K: 1.664}}]}
  tee-branch-threaded-2k: {of: tee-branch-threaded, name: Hooper 2-K, form: hooper-2k, with: {K_1: 500, K_inf: 0.7},
    examples: [{given: {Re: 1000, D: 2 in}, expect: {K: 1.55}}],
    notes: fluids 1.3.1 has the same constants under an elbow's name.}
  tee-branch-threaded-hi: {of: tee-branch-threaded, name: Hydraulic Institute, k: K_n(D_n), source: hydraulic-institute,
    tables: {K_n: {arguments: [in], interpolation: log-log, rows: [[0.5, 2.4], [0.75, 2.1], [1, 1.9], [1.25, 1.7],
      [1.5, 1.6], [2, 1.4], [2.5, 1.3], [3, 1.2], [4, 1.1]]}}, examples: [{given: {D_n: 4 in}, expect: {K: 1.1}}]}
  tee-branch-threaded-friction-notes: {of: tee-branch-threaded, name: Pipe Frictions, k: 2, source: notes-pipe-friction,
    examples: [{given: {V: 2 m/s}, expect: {h_m: 0.4079 m}}]}
  tee-branch-threaded-conduit-notes: {of: tee-branch-threaded, name: Flow in Conduits, k: 1.8, source: notes-conduits,
    examples: [{given: {V: 2 m/s}, expect: {h_m: 0.3671 m}}]}
  tee-branch-threaded-flow-notes: {of: tee-branch-threaded, name: Pipe Flow, k: 1.8, source: notes-pipe-flow,
    examples: [{given: {V: 2 m/s}, expect: {h_m: 0.3671 m}}], notes: The notes do not name the joint.}

  tee-branch-flanged: {name: 'Tee, branch flow, flanged or welded', aliases: [tee-branch-welded]}
  tee-branch-flanged-3k: {of: tee-branch-flanged, name: Darby 3-K, form: darby-3k, with: {K_1: 800, K_i: 0.28, K_d: 4},
    examples: [{given: {Re: 1000, D_n: 2 in}, expect: {K: 1.99}}]}
  tee-branch-flanged-2k: {of: tee-branch-flanged, name: Hooper 2-K, form: hooper-2k, with: {K_1: 800, K_inf: 0.8},
    examples: [{given: {Re: 1000, D: 2 in}, expect: {K: 2}}],
    notes: fluids 1.3.1 has the same constants under an elbow's name.}
  tee-branch-flanged-hi: {of: tee-branch-flanged, name: Hydraulic Institute, k: K_n(D_n), source: hydraulic-institute,
    tables: {K_n: {arguments: [in], interpolation: log-log, rows: [[1, 1.0], [1.25, 0.94], [1.5, 0.90], [2, 0.83],
      [2.5, 0.80], [3, 0.75], [4, 0.70], [6, 0.61], [8, 0.58], [10, 0.54], [12, 0.52], [14, 0.51], [16, 0.47],
      [18, 0.44], [20, 0.42]]}}, examples: [{given: {D_n: 4 in}, expect: {K: 0.70}}]}
  tee-branch-flanged-friction-notes: {of: tee-branch-flanged, name: Pipe Frictions, k: 1, source: notes-pipe-friction,
    examples: [{given: {V: 2 m/s}, expect: {h_m: 0.2039 m}}]}

  tee-branch-long-radius: {name: 'Tee, branch flow, long radius, threaded'}
  tee-branch-long-radius-3k: {of: tee-branch-long-radius, name: Darby 3-K, form: darby-3k,
    with: {K_1: 800, K_i: 0.14, K_d: 4}, examples: [{given: {Re: 1000, D_n: 2 in}, expect: {K: 1.395}}]}
  tee-branch-long-radius-2k: {of: tee-branch-long-radius, name: Hooper 2-K, form: hooper-2k,
    with: {K_1: 800, K_inf: 0.4}, examples: [{given: {Re: 1000, D: 2 in}, expect: {K: 1.4}}],
    notes: fluids 1.3.1 has the same constants under an elbow's name.}

  tee-branch-stub-in: {name: Flow through a stub-in branch}
  tee-branch-stub-in-3k: {of: tee-branch-stub-in, name: Darby 3-K, form: darby-3k, with: {K_1: 1000, K_i: 0.34, K_d: 4},
    examples: [{given: {Re: 1000, D_n: 2 in}, expect: {K: 2.445}}]}
  tee-branch-stub-in-2k: {of: tee-branch-stub-in, name: Hooper 2-K, form: hooper-2k, with: {K_1: 1000, K_inf: 1},
    examples: [{given: {Re: 1000, D: 2 in}, expect: {K: 2.5}}],
    notes: fluids 1.3.1 has the same constants under an elbow's name.}
