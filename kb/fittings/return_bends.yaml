# Commercial 180° return bends.
# Examples: K by formula is from fluids 1.3.1, K by table is the source's row, and a constant's is K V^2 / 2g.
format_version: 1
fittings:
  return-bend: {name: 180° return bend, assume: return-bend-threaded, aliases: [elbow-180, u-bend],
    assumption: A flanged or welded return bend loses about half as much.}

  return-bend-threaded: {name: '180° close return bend, threaded', aliases: [return-bend-screwed]}
  return-bend-threaded-crane: {of: return-bend-threaded, name: Crane 50 fT, form: crane-ft, with: {n: 50},
    examples: [{given: {D: 0.1 m}, expect: {K: 0.814}, within: 1 %}],
    assumption: 'The K taken for a threaded return bend is among the lowest: other sources give up to 2.7 times as
      much. To use another, name it, such as `return-bend-threaded-conduit-notes`, or give `k`.'}
  return-bend-threaded-3k: {of: return-bend-threaded, name: Darby 3-K, form: darby-3k,
    with: {K_1: 1000, K_i: 0.23, K_d: 4}, examples: [{given: {Re: 1000, D_n: 2 in}, expect: {K: 1.977}}]}
  return-bend-threaded-2k: {of: return-bend-threaded, name: Hooper 2-K, form: hooper-2k, with: {K_1: 1000, K_inf: 0.6},
    examples: [{given: {Re: 1000, D: 2 in}, expect: {K: 1.9}}],
    notes: 'fluids 1.3.1 files this row as a 45° elbow, with K_inf = 0.7. The second transcription has it as the 180°
      bend, with 0.6, which is kept. It lies nearer to Crane and Darby.'}
  return-bend-threaded-friction-notes: {of: return-bend-threaded, name: Pipe Frictions, k: 1.5,
    source: notes-pipe-friction, examples: [{given: {V: 2 m/s}, expect: {h_m: 0.3059 m}}]}
  return-bend-threaded-conduit-notes: {of: return-bend-threaded, name: Flow in Conduits, k: 2.2, source: notes-conduits,
    examples: [{given: {V: 2 m/s}, expect: {h_m: 0.4487 m}}]}

  return-bend-flanged: {name: '180° return bend (r/D = 1), flanged or welded', aliases: [return-bend-welded]}
  return-bend-flanged-3k: {of: return-bend-flanged, name: Darby 3-K, form: darby-3k,
    with: {K_1: 1000, K_i: 0.12, K_d: 4}, examples: [{given: {Re: 1000, D_n: 2 in}, expect: {K: 1.51}}]}
  return-bend-flanged-2k: {of: return-bend-flanged, name: Hooper 2-K, form: hooper-2k, with: {K_1: 1000, K_inf: 0.35},
    examples: [{given: {Re: 1000, D: 2 in}, expect: {K: 1.525}}]}
  return-bend-flanged-friction-notes: {of: return-bend-flanged, name: Pipe Frictions, k: 0.2,
    source: notes-pipe-friction, examples: [{given: {V: 2 m/s}, expect: {h_m: 0.04079 m}}]}

  return-bend-long-radius: {name: '180° return bend, long radius (r/D = 1.5)'}
  return-bend-long-radius-3k: {of: return-bend-long-radius, name: Darby 3-K, form: darby-3k,
    with: {K_1: 1000, K_i: 0.1, K_d: 4}, examples: [{given: {Re: 1000, D_n: 2 in}, expect: {K: 1.425}}]}
  return-bend-long-radius-2k: {of: return-bend-long-radius, name: Hooper 2-K, form: hooper-2k,
    with: {K_1: 1000, K_inf: 0.3}, examples: [{given: {Re: 1000, D: 2 in}, expect: {K: 1.45}}]}
