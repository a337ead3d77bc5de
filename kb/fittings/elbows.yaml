# Commercial 90° and 45° elbows.
# Examples: K by formula is from fluids 1.3.1, K by table is the source's row, and a constant's is K V^2 / 2g.
format_version: 1
fittings:
  elbow-90: {name: 90° elbow, assume: elbow-90-threaded, aliases: [elbow, 90-elbow],
    assumption: 'A flanged or welded elbow loses less, and a long-radius one about half as much.'}
  elbow-90-long-radius: {name: '90° elbow, long radius', assume: elbow-90-long-radius-flanged,
    aliases: [elbow-90-lr, long-radius-elbow], assumption: A threaded one loses more in small sizes.}
  elbow-45: {name: 45° elbow, assume: elbow-45-threaded, aliases: [45-elbow],
    assumption: A long-radius flanged or welded elbow loses less.}

  elbow-90-threaded: {name: '90° elbow, standard, threaded', aliases: [elbow-90-screwed]}
  elbow-90-threaded-crane: {of: elbow-90-threaded, name: Crane 30 fT, form: crane-ft, with: {n: 30},
    examples: [{given: {D: 0.1 m}, expect: {K: 0.489}, within: 1 %}],
    assumption: 'The K taken for a threaded 90° elbow is among the lowest: other sources give up to 3.1 times as much.
      To use another, name it, such as `elbow-90-threaded-hi`, or give `k`.'}
  elbow-90-threaded-3k: {of: elbow-90-threaded, name: Darby 3-K, form: darby-3k, with: {K_1: 800, K_i: 0.14, K_d: 4},
    examples: [{given: {Re: 1000, D_n: 2 in}, expect: {K: 1.395}}]}
  elbow-90-threaded-2k: {of: elbow-90-threaded, name: Hooper 2-K, form: hooper-2k, with: {K_1: 800, K_inf: 0.4},
    examples: [{given: {Re: 1000, D: 2 in}, expect: {K: 1.4}}]}
  elbow-90-threaded-hi: {of: elbow-90-threaded, name: Hydraulic Institute, k: K_n(D_n), source: hydraulic-institute,
    tables: {K_n: {arguments: [in], interpolation: log-log, rows: [[0.5, 2.1], [0.75, 1.7], [1, 1.5], [1.25, 1.3],
      [1.5, 1.2], [2, 1.0], [2.5, 0.85], [3, 0.76], [4, 0.65]]}}, examples: [{given: {D_n: 4 in}, expect: {K: 0.65}}]}
  elbow-90-threaded-friction-notes: {of: elbow-90-threaded, name: Pipe Frictions, k: 1.5, source: notes-pipe-friction,
    examples: [{given: {V: 2 m/s}, expect: {h_m: 0.3059 m}}]}
  elbow-90-threaded-conduit-notes: {of: elbow-90-threaded, name: Flow in Conduits, k: 0.9, source: notes-conduits,
    examples: [{given: {V: 2 m/s}, expect: {h_m: 0.1835 m}}]}
  elbow-90-threaded-flow-notes: {of: elbow-90-threaded, name: Pipe Flow, k: 1.5, source: notes-pipe-flow,
    examples: [{given: {V: 2 m/s}, expect: {h_m: 0.3059 m}}],
    notes: 'The notes call it short radius, and do not name the joint.'}

  elbow-90-flanged: {name: '90° elbow, standard (r/D = 1), flanged or welded', aliases: [elbow-90-short-radius-welded]}
  elbow-90-flanged-crane: {of: elbow-90-flanged, name: Crane 20 fT, form: crane-ft, with: {n: 20},
    examples: [{given: {D: 0.1 m}, expect: {K: 0.326}, within: 1 %}]}
  elbow-90-flanged-3k: {of: elbow-90-flanged, name: Darby 3-K, form: darby-3k, with: {K_1: 800, K_i: 0.091, K_d: 4},
    examples: [{given: {Re: 1000, D_n: 2 in}, expect: {K: 1.187}}]}
  elbow-90-flanged-2k: {of: elbow-90-flanged, name: Hooper 2-K, form: hooper-2k, with: {K_1: 800, K_inf: 0.25},
    examples: [{given: {Re: 1000, D: 2 in}, expect: {K: 1.175}}]}
  elbow-90-flanged-hi: {of: elbow-90-flanged, name: Hydraulic Institute, k: K_n(D_n), source: hydraulic-institute,
    tables: {K_n: {arguments: [in], interpolation: log-log, rows: [[1, 0.43], [1.25, 0.40], [1.5, 0.39], [2, 0.37],
      [2.5, 0.35], [3, 0.33], [4, 0.32], [6, 0.29], [8, 0.27], [10, 0.25], [12, 0.24], [14, 0.23], [16, 0.23],
      [18, 0.22], [20, 0.22], [24, 0.21]]}}, examples: [{given: {D_n: 4 in}, expect: {K: 0.32}}]}
  elbow-90-flanged-friction-notes: {of: elbow-90-flanged, name: Pipe Frictions, k: 0.3, source: notes-pipe-friction,
    examples: [{given: {V: 2 m/s}, expect: {h_m: 0.06118 m}}]}
  elbow-90-welded: {name: '90° elbow, welded', assume: elbow-90-flanged,
    assumption: A long-radius elbow loses about 30 % less.}

  elbow-90-long-radius-threaded: {name: '90° elbow, long radius, threaded', aliases: [elbow-90-long-radius-screwed]}
  elbow-90-long-radius-threaded-3k: {of: elbow-90-long-radius-threaded, name: Darby 3-K, form: darby-3k,
    with: {K_1: 800, K_i: 0.071, K_d: 4.2}, examples: [{given: {Re: 1000, D_n: 2 in}, expect: {K: 1.113}}],
    assumption: 'The K taken for a threaded long-radius elbow is among the lowest: other sources give up to 2.6 times
      as much. To use another, name it, such as `elbow-90-long-radius-threaded-hi`, or give `k`.'}
  elbow-90-long-radius-threaded-2k: {of: elbow-90-long-radius-threaded, name: Hooper 2-K, form: hooper-2k,
    with: {K_1: 800, K_inf: 0.2}, examples: [{given: {Re: 1000, D: 2 in}, expect: {K: 1.1}}],
    notes: Hooper gives one pair of constants for all kinds of joint.}
  elbow-90-long-radius-threaded-hi: {of: elbow-90-long-radius-threaded, name: Hydraulic Institute, k: K_n(D_n),
    source: hydraulic-institute,
    tables: {K_n: {arguments: [in], interpolation: log-log, rows: [[0.75, 0.85], [1, 0.76], [1.25, 0.65], [1.5, 0.53],
      [2, 0.43], [2.5, 0.36], [3, 0.29], [4, 0.23]]}}, examples: [{given: {D_n: 4 in}, expect: {K: 0.23}}]}
  elbow-90-long-radius-threaded-friction-notes: {of: elbow-90-long-radius-threaded, name: Pipe Frictions, k: 0.7,
    source: notes-pipe-friction, examples: [{given: {V: 2 m/s}, expect: {h_m: 0.1428 m}}]}
  elbow-90-long-radius-threaded-flow-notes: {of: elbow-90-long-radius-threaded, name: Pipe Flow, k: 0.6,
    source: notes-pipe-flow, examples: [{given: {V: 2 m/s}, expect: {h_m: 0.1224 m}}],
    notes: The notes do not name the joint.}

  elbow-90-long-radius-flanged: {name: '90° elbow, long radius (r/D = 1.5), flanged or welded',
    aliases: [elbow-90-long-radius-welded]}
  elbow-90-long-radius-flanged-crane: {of: elbow-90-long-radius-flanged, name: Crane 14 fT, form: crane-ft,
    with: {n: 14}, examples: [{given: {D: 0.1 m}, expect: {K: 0.228}, within: 1 %}]}
  elbow-90-long-radius-flanged-2k: {of: elbow-90-long-radius-flanged, name: Hooper 2-K, form: hooper-2k,
    with: {K_1: 800, K_inf: 0.2}, examples: [{given: {Re: 1000, D: 2 in}, expect: {K: 1.1}}],
    notes: Hooper gives one pair of constants for all kinds of joint.}
  elbow-90-long-radius-flanged-hi: {of: elbow-90-long-radius-flanged, name: Hydraulic Institute, k: K_n(D_n),
    source: hydraulic-institute,
    tables: {K_n: {arguments: [in], interpolation: log-log, rows: [[1.25, 0.37], [1.5, 0.35], [2, 0.31], [2.5, 0.27],
      [3, 0.25], [4, 0.22], [6, 0.18], [8, 0.15], [10, 0.14], [12, 0.13], [14, 0.12], [16, 0.11], [18, 0.10],
      [20, 0.09]]}}, examples: [{given: {D_n: 4 in}, expect: {K: 0.22}}]}
  elbow-90-long-radius-flanged-friction-notes: {of: elbow-90-long-radius-flanged, name: Pipe Frictions, k: 0.2,
    source: notes-pipe-friction, examples: [{given: {V: 2 m/s}, expect: {h_m: 0.04079 m}}]}

  elbow-90-2d: {name: '90° elbow, r/D = 2, flanged or welded'}
  elbow-90-2d-crane: {of: elbow-90-2d, name: Crane 12 fT, form: crane-ft, with: {n: 12},
    examples: [{given: {D: 0.1 m}, expect: {K: 0.195}, within: 1 %}]}
  elbow-90-2d-3k: {of: elbow-90-2d, name: Darby 3-K, form: darby-3k, with: {K_1: 800, K_i: 0.056, K_d: 3.9},
    examples: [{given: {Re: 1000, D_n: 2 in}, expect: {K: 1.033}}]}

  elbow-90-4d: {name: '90° elbow, r/D = 4, flanged or welded'}
  elbow-90-4d-crane: {of: elbow-90-4d, name: Crane 14 fT, form: crane-ft, with: {n: 14},
    examples: [{given: {D: 0.1 m}, expect: {K: 0.228}, within: 1 %}]}
  elbow-90-4d-3k: {of: elbow-90-4d, name: Darby 3-K, form: darby-3k, with: {K_1: 800, K_i: 0.066, K_d: 3.9},
    examples: [{given: {Re: 1000, D_n: 2 in}, expect: {K: 1.075}}]}

  elbow-90-6d: {name: '90° elbow, r/D = 6, flanged or welded'}
  elbow-90-6d-crane: {of: elbow-90-6d, name: Crane 17 fT, form: crane-ft, with: {n: 17},
    examples: [{given: {D: 0.1 m}, expect: {K: 0.277}, within: 1 %}]}
  elbow-90-6d-3k: {of: elbow-90-6d, name: Darby 3-K, form: darby-3k, with: {K_1: 800, K_i: 0.075, K_d: 4.2},
    examples: [{given: {Re: 1000, D_n: 2 in}, expect: {K: 1.131}}]}

  elbow-45-threaded: {name: '45° elbow, standard, threaded', aliases: [elbow-45-screwed]}
  elbow-45-threaded-crane: {of: elbow-45-threaded, name: Crane 16 fT, form: crane-ft, with: {n: 16},
    examples: [{given: {D: 0.1 m}, expect: {K: 0.261}, within: 1 %}]}
  elbow-45-threaded-3k: {of: elbow-45-threaded, name: Darby 3-K, form: darby-3k, with: {K_1: 500, K_i: 0.071, K_d: 4.2},
    examples: [{given: {Re: 1000, D_n: 2 in}, expect: {K: 0.8132}}]}
  elbow-45-threaded-2k: {of: elbow-45-threaded, name: Hooper 2-K, form: hooper-2k, with: {K_1: 500, K_inf: 0.2},
    examples: [{given: {Re: 1000, D: 2 in}, expect: {K: 0.8}}],
    notes: Hooper gives one pair of constants for all kinds of joint.}
  elbow-45-threaded-hi: {of: elbow-45-threaded, name: Hydraulic Institute, k: K_n(D_n), source: hydraulic-institute,
    tables: {K_n: {arguments: [in], interpolation: log-log, rows: [[0.5, 0.36], [0.75, 0.35], [1, 0.33], [1.25, 0.32],
      [1.5, 0.31], [2, 0.30], [2.5, 0.29], [3, 0.28], [4, 0.27]]}}, examples: [{given: {D_n: 4 in}, expect: {K: 0.27}}]}
  elbow-45-threaded-friction-notes: {of: elbow-45-threaded, name: Pipe Frictions, k: 0.4, source: notes-pipe-friction,
    examples: [{given: {V: 2 m/s}, expect: {h_m: 0.08158 m}}]}
  elbow-45-threaded-conduit-notes: {of: elbow-45-threaded, name: Flow in Conduits, k: 0.4, source: notes-conduits,
    examples: [{given: {V: 2 m/s}, expect: {h_m: 0.08158 m}}]}

  elbow-45-flanged: {name: '45° elbow, standard (r/D = 1), flanged or welded', aliases: [elbow-45-welded]}
  elbow-45-flanged-crane: {of: elbow-45-flanged, name: Crane 14.6 fT, form: crane-ft, with: {n: 14.6},
    examples: [{given: {D: 0.1 m}, expect: {K: 0.238}, within: 1 %}],
    notes: 'Crane''s formula for other angles, as in bend-smooth-crane, on the 20 fT of the 90° elbow.'}
  elbow-45-flanged-3k: {of: elbow-45-flanged, name: Darby 3-K (threaded), form: darby-3k,
    with: {K_1: 500, K_i: 0.071, K_d: 4.2}, examples: [{given: {Re: 1000, D_n: 2 in}, expect: {K: 0.8132}}],
    notes: 'Darby lists only the threaded elbow. We take it for this one, since in small bores Hooper''s K exceeds that
      of the 90° elbow.'}
  elbow-45-flanged-2k: {of: elbow-45-flanged, name: Hooper 2-K, form: hooper-2k, with: {K_1: 500, K_inf: 0.2},
    examples: [{given: {Re: 1000, D: 2 in}, expect: {K: 0.8}}],
    notes: Hooper gives one pair of constants for all kinds of joint.}

  elbow-45-long-radius: {name: '45° elbow, long radius (r/D = 1.5), flanged or welded',
    aliases: [elbow-45-lr, elbow-45-long-radius-flanged]}
  elbow-45-long-radius-crane: {of: elbow-45-long-radius, name: Crane 9.9 fT, form: crane-ft, with: {n: 9.9},
    examples: [{given: {D: 0.1 m}, expect: {K: 0.161}, within: 1 %}],
    notes: 'Crane''s formula for other angles, as in bend-smooth-crane, on the 14 fT of the 90° elbow.'}
  elbow-45-long-radius-3k: {of: elbow-45-long-radius, name: Darby 3-K, form: darby-3k,
    with: {K_1: 500, K_i: 0.052, K_d: 4}, examples: [{given: {Re: 1000, D_n: 2 in}, expect: {K: 0.7209}}]}
  elbow-45-long-radius-2k: {of: elbow-45-long-radius, name: Hooper 2-K, form: hooper-2k, with: {K_1: 500, K_inf: 0.15},
    examples: [{given: {Re: 1000, D: 2 in}, expect: {K: 0.725}}]}
  elbow-45-long-radius-hi: {of: elbow-45-long-radius, name: Hydraulic Institute, k: K_n(D_n),
    source: hydraulic-institute,
    tables: {K_n: {arguments: [in], interpolation: log-log, rows: [[1, 0.21], [1.25, 0.20], [1.5, 0.18], [2, 0.17],
      [2.5, 0.15], [3, 0.14], [4, 0.14], [6, 0.13], [8, 0.12], [10, 0.11], [12, 0.10], [14, 0.09], [16, 0.08]]}},
    examples: [{given: {D_n: 4 in}, expect: {K: 0.14}}]}
  elbow-45-long-radius-friction-notes: {of: elbow-45-long-radius, name: Pipe Frictions, k: 0.2,
    source: notes-pipe-friction, examples: [{given: {V: 2 m/s}, expect: {h_m: 0.04079 m}}]}
