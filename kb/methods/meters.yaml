# An orifice meter's reading, which is more than the plate's permanent loss.
format_version: 1
quantities:
  differential_pressure:
    {name: Differential across the taps, symbol: Delta_p_taps, unit: Pa, display: {SI: kPa, US: psi}, must_be: positive}
  permanent_loss:
    {name: Permanent pressure loss, symbol: Delta_p_perm, unit: Pa, display: {SI: kPa, US: psi}, must_be: non-negative}
  flow_as_metered:
    name: Flow if the loss were the differential
    symbol: Q_taps
    unit: m^3/s
    display: {SI: L/s, US: gpm}
    must_be: positive

methods:
  meter-differential:
    name: Differential of an orifice meter
    formula: Delta_p_taps = (1 - beta^4) * rho / 2 * (4 * Q / (C_d * pi * d_or^2))^2
    where:
      beta: d_or / D
    valid:
      - {when: d_or < D, means: the orifice is smaller than the pipe}
      - C_d <= 1
      - {when: 'shape == "circular"', means: the pipe is circular}
    assumption: >-
      The differential is the reading across the meter's taps, not the permanent loss. The discharge coefficient is that
      of ISO 5167 for those taps, which excludes the velocity of approach.
    source: iso-5167-2-loss
    notes: The expansibility is taken as 1. The check gas-in-meter says where that stops serving for a gas.
    examples:
      - given: {Q: 0.0112039 kg/s, rho: 1.1646 kg/m^3, D: 73.9 mm, d_or: 22.2 mm, C_d: 0.5988}
        expect: {Delta_p_taps: 995 Pa}
        source: The example of flow_meter_discharge in fluids 1.3.1, times the square of its expansibility

  permanent-loss:
    name: The fitting's loss
    formula: Delta_p_perm = Delta_p_m
    definition: true
    source: definition
    examples:
      - {given: {Delta_p_m: 10 kPa}, expect: {Delta_p_perm: 10 kPa}}

  flow-as-metered:
    name: Flow at which the differential equals this loss
    formula: Q_taps = Q * sqrt(sqrt(K) / (sqrt(K) + 2))
    valid:
      - when: fitting == "orifice-thin" or fitting == "orifice-thin-given-cd" or fitting == "orifice-thin-rennels" or
          fitting == "orifice-thin-idelchik"
        means: the fitting is an orifice plate
    source: iso-5167-2-loss
    notes: The fraction is the standard's ratio of the loss to the differential, written with the plate's K.
    examples:
      - given: {fitting: orifice-thin, D: 73.66 mm, d_or: 50 mm, C_d: 0.61512, Q: 10 L/s, nu: 1 cSt}
        expect: {Q_taps: 7.304 L/s}
        source: The example of dP_orifice in fluids 1.3.1, where 9069 Pa of 17 kPa is lost
