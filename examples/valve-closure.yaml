title: Closing the outlet valve of a gravity main
fluid: {name: water, temperature: 15 degC}
line:
  flow: unknown
  from: {name: reservoir, level: 120 m, elevation: 100 m}
  to: {name: works inlet, level: 45 m, elevation: 40 m}
  elements:
    - {fitting: entrance-sharp}
    - {pipe: P1, length: 900 m, size: 12 in, schedule: 40, material: commercial-steel, restraint: anchored,
       pressure_rating: 12 bar, end_elevation: 60 m}
    - {fitting: sudden-contraction}
    - {pipe: P2, length: 600 m, size: 10 in, schedule: 40, material: commercial-steel, restraint: anchored,
       pressure_rating: 12 bar}
    - {valve: V1, kv: 200, fl: 0.9, source: data sheet}
    - {fitting: exit}
surge:
  close: V1
  time: 5 s
  duration: 30 s
  devices:
    - {relief: RV1, at: P2.end, set_pressure: 9.5 bar, kv: 100}
