# Fabricated elbows, by their number of welds.
# Examples: K by formula is from fluids 1.3.1, K by table is the source's row, and a constant's is K V^2 / 2g.
format_version: 1
fittings:
  elbow-90-mitred-1-weld: {name: '90° mitred elbow, 1 weld', aliases: [elbow-90-mitered-1-weld]}
  elbow-90-mitred-1-weld-crane: {of: elbow-90-mitred-1-weld, name: Crane 60 fT, form: crane-ft, with: {n: 60},
    examples: [{given: {D: 0.1 m}, expect: {K: 0.977}, within: 1 %}],
    assumption: 'The K taken for a 90° mitred elbow with 1 weld is among the lowest: other sources give up to 2.1 times
      as much. To use another, name it, such as `elbow-90-mitred-1-weld-2k`, or give `k`.'}
  elbow-90-mitred-1-weld-3k: {of: elbow-90-mitred-1-weld, name: Darby 3-K, form: darby-3k,
    with: {K_1: 1000, K_i: 0.27, K_d: 4}, examples: [{given: {Re: 1000, D_n: 2 in}, expect: {K: 2.147}}]}
  elbow-90-mitred-1-weld-2k: {of: elbow-90-mitred-1-weld, name: Hooper 2-K, form: hooper-2k,
    with: {K_1: 1000, K_inf: 1.15}, examples: [{given: {Re: 1000, D: 2 in}, expect: {K: 2.725}}]}

  elbow-90-mitred-2-weld: {name: '90° mitred elbow, 2 welds', aliases: [elbow-90-mitered-2-weld]}
  elbow-90-mitred-2-weld-3k: {of: elbow-90-mitred-2-weld, name: Darby 3-K, form: darby-3k,
    with: {K_1: 800, K_i: 0.068, K_d: 4.1}, examples: [{given: {Re: 1000, D_n: 2 in}, expect: {K: 1.094}}],
    assumption: 'The K taken for a 90° mitred elbow with 2 welds is among the lowest: other sources give up to 2.6
      times as much. To use another, name it, such as `elbow-90-mitred-2-weld-2k`, or give `k`.'}
  elbow-90-mitred-2-weld-2k: {of: elbow-90-mitred-2-weld, name: Hooper 2-K, form: hooper-2k,
    with: {K_1: 800, K_inf: 0.35}, examples: [{given: {Re: 1000, D: 2 in}, expect: {K: 1.325}}]}

  elbow-90-mitred-3-weld: {name: '90° mitred elbow, 3 welds', aliases: [elbow-90-mitered-3-weld]}
  elbow-90-mitred-3-weld-3k: {of: elbow-90-mitred-3-weld, name: Darby 3-K, form: darby-3k,
    with: {K_1: 800, K_i: 0.035, K_d: 4.2}, examples: [{given: {Re: 1000, D_n: 2 in}, expect: {K: 0.9544}}],
    assumption: 'The K taken for a 90° mitred elbow with 3 welds is among the lowest: other sources give up to 4.2
      times as much. To use another, name it, such as `elbow-90-mitred-3-weld-2k`, or give `k`.'}
  elbow-90-mitred-3-weld-2k: {of: elbow-90-mitred-3-weld, name: Hooper 2-K, form: hooper-2k,
    with: {K_1: 800, K_inf: 0.3}, examples: [{given: {Re: 1000, D: 2 in}, expect: {K: 1.25}}]}

  elbow-90-mitred-4-weld: {name: '90° mitred elbow, 4 welds', aliases: [elbow-90-mitered-4-weld]}
  elbow-90-mitred-4-weld-2k: {of: elbow-90-mitred-4-weld, name: Hooper 2-K, form: hooper-2k,
    with: {K_1: 800, K_inf: 0.27}, examples: [{given: {Re: 1000, D: 2 in}, expect: {K: 1.205}}]}

  elbow-90-mitred-5-weld: {name: '90° mitred elbow, 5 welds', aliases: [elbow-90-mitered-5-weld]}
  elbow-90-mitred-5-weld-2k: {of: elbow-90-mitred-5-weld, name: Hooper 2-K, form: hooper-2k,
    with: {K_1: 800, K_inf: 0.25}, examples: [{given: {Re: 1000, D: 2 in}, expect: {K: 1.175}}]}

  elbow-45-mitred-1-weld: {name: '45° mitred elbow, 1 weld', aliases: [elbow-45-mitered-1-weld]}
  elbow-45-mitred-1-weld-crane: {of: elbow-45-mitred-1-weld, name: Crane 15 fT, form: crane-ft, with: {n: 15},
    examples: [{given: {D: 0.1 m}, expect: {K: 0.244}, within: 1 %}]}
  elbow-45-mitred-1-weld-3k: {of: elbow-45-mitred-1-weld, name: Darby 3-K, form: darby-3k,
    with: {K_1: 500, K_i: 0.086, K_d: 4}, examples: [{given: {Re: 1000, D_n: 2 in}, expect: {K: 0.8654}}]}
  elbow-45-mitred-1-weld-2k: {of: elbow-45-mitred-1-weld, name: Hooper 2-K, form: hooper-2k,
    with: {K_1: 500, K_inf: 0.25}, examples: [{given: {Re: 1000, D: 2 in}, expect: {K: 0.875}}]}

  elbow-45-mitred-2-weld: {name: '45° mitred elbow, 2 welds', aliases: [elbow-45-mitered-2-weld]}
  elbow-45-mitred-2-weld-3k: {of: elbow-45-mitred-2-weld, name: Darby 3-K, form: darby-3k,
    with: {K_1: 500, K_i: 0.052, K_d: 4}, examples: [{given: {Re: 1000, D_n: 2 in}, expect: {K: 0.7209}}]}
  elbow-45-mitred-2-weld-2k: {of: elbow-45-mitred-2-weld, name: Hooper 2-K, form: hooper-2k,
    with: {K_1: 500, K_inf: 0.15}, examples: [{given: {Re: 1000, D: 2 in}, expect: {K: 0.725}}]}
