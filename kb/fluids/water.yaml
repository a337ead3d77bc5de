# Liquid water, 0 to 150 °C.
format_version: 1
sources:
  iapws:
    name: IAPWS
    published: >-
      The International Association for the Properties of Water and Steam: its 1995 formulation of the thermodynamic
      properties, and its 2008 formulation of the viscosity.
    read: Tabulated with the iapws 1.5.5 package, at 1 atm below 100 °C and at saturation from there up.
  coolprop:
    name: CoolProp
    read: Computed with the CoolProp 8.1.0 package.

fluids:
  water:
    name: Water
    aliases: [fresh-water]
    source: iapws
    notes: >-
      Air-free water, at 1 atm below 100 °C and at saturation from there up. At and between the rows, every property is
      within 0.1 % of IAPWS. The limit on the pressure of each marks where it is 1 % out, at the worst temperature.
    phase: liquid
    density:
      formula: rho_water(T)
      valid:
        - {when: p_f <= 15 MPa, means: compression adds under 1 % to the density, source: own-judgement, else: warn}
      notes: Pressure raises the density by up to 0.062 % for each MPa.
      examples:
        - {given: {T: 25 degC}, expect: {rho: 997.048 kg/m^3}, within: 0.01 %, source: coolprop}
      tables:
        rho_water:
          arguments: [degC]
          unit: kg/m^3
          rows: [
            [0, 999.84], [2, 999.94], [4, 999.97], [6, 999.94], [8, 999.85], [10, 999.70],
            [12, 999.50], [14, 999.25], [16, 998.95], [18, 998.60], [20, 998.21], [22, 997.77],
            [24, 997.30], [26, 996.79], [28, 996.24], [30, 995.65], [35, 994.03], [40, 992.22],
            [45, 990.21], [50, 988.04], [55, 985.69], [60, 983.20], [65, 980.55], [70, 977.76],
            [75, 974.84], [80, 971.79], [85, 968.61], [90, 965.31], [95, 961.89], [100, 958.35],
            [105, 954.70], [110, 950.95], [115, 947.08], [120, 943.11], [125, 939.02], [130, 934.83],
            [135, 930.54], [140, 926.13], [145, 921.62], [150, 917.01],
          ]
    viscosity:
      formula: mu_water(T)
      valid:
        - {when: p_f <= 6 MPa, means: pressure shifts the viscosity by under 1 %, source: own-judgement, else: warn}
      notes: Pressure changes the viscosity by up to 0.15 % for each MPa.
      examples:
        - {given: {T: 25 degC}, expect: {mu: 0.89002 mPa*s}, source: coolprop}
      tables:
        mu_water:
          arguments: [degC]
          unit: mPa*s
          interpolation: log
          rows: [
            [0, 1.7918], [2, 1.6735], [4, 1.5673], [6, 1.4715], [8, 1.3847], [10, 1.3059],
            [12, 1.234], [14, 1.1683], [16, 1.1081], [18, 1.0527], [20, 1.0016], [22, 0.9544],
            [24, 0.91068], [26, 0.87011], [28, 0.83238], [30, 0.79722], [32, 0.76441], [34, 0.73373],
            [36, 0.70499], [38, 0.67804], [40, 0.65273], [42, 0.62892], [44, 0.6065], [46, 0.58535],
            [48, 0.56539], [50, 0.54652], [52, 0.52866], [54, 0.51175], [56, 0.49571], [58, 0.48049],
            [60, 0.46604], [62, 0.45229], [64, 0.43921], [66, 0.42675], [68, 0.41487], [70, 0.40355],
            [72, 0.39274], [74, 0.38241], [76, 0.37253], [78, 0.36309], [80, 0.35405], [82, 0.34539],
            [84, 0.3371], [86, 0.32914], [88, 0.3215], [90, 0.31418], [92, 0.30714], [94, 0.30037],
            [96, 0.29386], [98, 0.28761], [100, 0.28158], [102, 0.27578], [104, 0.2702], [106, 0.26481],
            [108, 0.25962], [110, 0.25461], [112, 0.24978], [114, 0.24511], [116, 0.2406], [118, 0.23625],
            [120, 0.23203], [122, 0.22796], [124, 0.22402], [126, 0.22021], [128, 0.21652], [130, 0.21294],
            [132, 0.20948], [134, 0.20612], [136, 0.20286], [138, 0.19971], [140, 0.19664], [142, 0.19367],
            [144, 0.19078], [146, 0.18798], [148, 0.18526], [150, 0.18261],
          ]
    vapour_pressure:
      formula: p_sat(T)
      notes: The row at 0 °C, just below the triple point, is from the industrial formulation of 1997.
      examples:
        - {given: {T: 25 degC}, expect: {p_v: 3.1699 kPa}, source: coolprop}
      tables:
        p_sat:
          arguments: [degC]
          unit: kPa
          interpolation: log
          rows: [
            [0, 0.61121], [2, 0.70599], [4, 0.81355], [6, 0.93536], [8, 1.073], [10, 1.2282],
            [12, 1.4028], [14, 1.599], [16, 1.8188], [18, 2.0647], [20, 2.3393], [22, 2.6453],
            [24, 2.9858], [26, 3.3639], [28, 3.7831], [30, 4.247], [32, 4.7596], [34, 5.3251],
            [36, 5.9479], [38, 6.6328], [40, 7.3849], [42, 8.2096], [44, 9.1124], [46, 10.099],
            [48, 11.177], [50, 12.352], [52, 13.631], [54, 15.022], [56, 16.533], [58, 18.171],
            [60, 19.946], [62, 21.867], [64, 23.943], [66, 26.183], [68, 28.599], [70, 31.201],
            [72, 34], [74, 37.009], [76, 40.239], [78, 43.703], [80, 47.414], [82, 51.387],
            [84, 55.635], [86, 60.173], [88, 65.017], [90, 70.182], [92, 75.684], [94, 81.541],
            [96, 87.771], [98, 94.39], [100, 101.42], [102, 108.87], [104, 116.78], [106, 125.15],
            [108, 134.01], [110, 143.38], [112, 153.28], [114, 163.74], [116, 174.77], [118, 186.41],
            [120, 198.67], [122, 211.59], [124, 225.18], [126, 239.47], [128, 254.5], [130, 270.28],
            [132, 286.85], [134, 304.23], [136, 322.45], [138, 341.54], [140, 361.54], [142, 382.47],
            [144, 404.37], [146, 427.26], [148, 451.18], [150, 476.16],
          ]
    bulk_modulus:
      formula: K_water(T)
      assumption: The bulk modulus is the isentropic one, as wave speed needs, for water with no free air.
      valid:
        - {when: p_f <= 1.5 MPa, means: pressure adds under 1 % to the bulk modulus, source: own-judgement, else: warn}
      notes: >-
        Density times the square of the speed of sound. Pressure raises it by up to 0.5 % for each MPa. Its limit is
        set at 1 %, which moves a wave speed by 0.5 % at most.
      examples:
        - {given: {T: 25 degC}, expect: {K_f: 2.2335 GPa}, source: coolprop}
      tables:
        K_water:
          arguments: [degC]
          unit: GPa
          rows: [
            [0, 1.9664], [5, 2.0339], [10, 2.0940], [15, 2.1470], [20, 2.1934], [25, 2.2335],
            [30, 2.2676], [35, 2.2961], [40, 2.3194], [45, 2.3376], [50, 2.3511], [55, 2.3602],
            [60, 2.3651], [65, 2.3661], [70, 2.3635], [75, 2.3574], [80, 2.3481], [85, 2.3357],
            [90, 2.3205], [95, 2.3026], [100, 2.2821], [105, 2.2595], [110, 2.2346], [115, 2.2076],
            [120, 2.1786], [125, 2.1479], [130, 2.1154], [135, 2.0813], [140, 2.0457], [145, 2.0087],
            [150, 1.9704],
          ]
