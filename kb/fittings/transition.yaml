# The bridge from a fitting's laminar K to its turbulent one. The engine finds the K at each end as the rules would.
format_version: 1
quantities:
  bridge_start_reynolds:
    name: Reynolds number up to which a fitting takes its laminar K
    symbol: Re_laminar
    must_be: positive
    default: 2000
    source: own-judgement
  bridge_end_reynolds:
    name: Reynolds number from which a fitting takes its turbulent K
    symbol: Re_turbulent
    must_be: positive
    default: 10000
    source: own-judgement
    notes: At Re 4000 a laminar K can still be three times the turbulent one, so the bridge needs a longer span than f's.
  bridge_start_k: {name: K at the end of laminar flow, symbol: K_laminar, must_be: non-negative}
  bridge_end_k: {name: K in turbulent flow, symbol: K_turbulent, must_be: non-negative}

forms:
  change-of-bore-transition:
    name: Bridge from the laminar K to the turbulent K, for a change of bore
    formula: K = K_laminar * (K_turbulent / K_laminar)^w
    where:
      Re_end:
        formula: max(Re_turbulent, Re_laminar * (K_laminar / K_turbulent)^0.6)
        means: the end of the bridge, late enough for the loss to keep rising
      w: {formula: ln(Re / Re_laminar) / ln(Re_end / Re_laminar), means: the share of the bridge that is crossed}
    valid: [{when: Re_laminar < Re < Re_end, means: K is between its laminar and turbulent values}]
    source: own-judgement
    notes: >-
      For a slight change of bore, the laminar K is over 15 times the turbulent one. The bridge is then made longer, so
      that K falls no faster than Re^-1.67.

fittings:
  k-transition:
    name: Bridge from the laminar K to the turbulent K
    k: K_laminar * (K_turbulent / K_laminar)^w
    where:
      w: {formula: ln(Re / Re_laminar) / ln(Re_turbulent / Re_laminar), means: the share of the bridge that is crossed}
    valid: [{when: Re_laminar < Re < Re_turbulent, means: K is between its laminar and turbulent values}]
    source: own-judgement
    notes: >-
      This is not a fitting to name in a case. It is added to each fitting whose laminar and turbulent K come from
      different entries, and is a straight line between them on logarithmic axes.
    examples:
      - {given: {K_laminar: 0.8, K_turbulent: 0.2, Re: 4472.136}, expect: {K: 0.4}, source: The geometric mean}
