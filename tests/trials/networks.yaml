- name: loads-by-phase
  why: The same loads, typed.
  study: {frequency_hz: 60}
  tables:
    buses: |
      id,kv
      S,12.47
      A,12.47
    sources: |
      id,bus,sc3_mva
      U,S,100
    lines: |
      id,from_bus,to_bus,length_km,r1_ohm_km,x1_ohm_km,r0_ohm_km,x0_ohm_km
      L,S,A,1,0.3,0.4,0.9,1.2
    loads: |
      id,bus,kva,pf,phases
      PA,A,1667,0.9,A
      PB,A,778,0.9,B
      PC,A,1222,0.9,C
    devices: |
      id,kind,element,bus
      R,recloser,L,S
  expect:
  - {holds: R, earth_amps: 105, seconds: 36000}
  - {holds: R, amps: 240, seconds: 36000}

- name: yyn0
  why: With a measured zero-sequence impedance, 3 × 909 A / (0.04 + 0.04 + 0.40).
  tables:
    buses: |
      id,kv
      A,20
      B,20
      C,0.4
    lines: |
      id,from_bus,to_bus,length_km,r1_ohm_km,x1_ohm_km,r0_ohm_km,x0_ohm_km
      L1,A,B,2,0.2,0.35,0.5,1.3
    sources: |
      id,bus,sc3_mva,sc1_mva
      G,A,500,400
    transformers: |
      id,hv_bus,lv_bus,mva,hv_kv,lv_kv,uk_pct,ur_pct,uk0_pct,vector_group
      T1,B,C,0.63,20,0.4,4,1,40,Yyn0
  expect:
  - {has: faults, bus: C, fault: lg, case: max, ik_ka: {min: 5.537, max: 5.763}}

- name: source-with-no-earth
  why: The manual says that an earth-fault level of 0 means no earth path. The cables draw 1.1 × 3ωCE = 100 A.
  study: {method: iec60909}
  tables:
    buses: |
      id,kv
      S,20
      A,20
      B,20
    lines: |
      id,from_bus,to_bus,kind,length_km,conductor,x1_ohm_km,r0_ohm_km,x0_ohm_km,c0_uf_km
      C1,S,A,underground,20,XLPE-240-Al,0.11,0.8,0.35,0.3
      C2,S,B,underground,8,XLPE-240-Al,0.11,0.8,0.35,0.3
    sources: |
      id,bus,sc3_mva,sc1_mva
      U,S,250,0
  expect:
  - {has: faults, bus: S, fault: lg, case: max, ik_ka: {min: 0.097, max: 0.103}}

- name: series-capacitor
  why: 'A negative reactance is a series capacitor: 11.547 kV / (2 + 3 − 1) Ω.'
  tables:
    buses: |
      id,kv
      S,20
      A,20
      B,20
    sources: |
      id,bus,r1_ohm,x1_ohm,r0_ohm,x0_ohm
      U,S,0,2,0,2
    lines: |
      id,from_bus,to_bus,r1_ohm,x1_ohm,r0_ohm,x0_ohm
      L,S,A,0,3,0,9
      C,A,B,0,-1,0,-1
  expect:
  - {has: faults, bus: B, fault: 3ph, case: max, ik_ka: 2.8868}

- name: earth-stage-under-the-standing-residual
  why: 231.5, 108.1 and 169.7 A at one power factor return 106.9 A in the neutral.
  study: {frequency_hz: 60}
  tables:
    buses: &feeder_buses |
      id,kv
      S,12.47
      A,12.47
    sources: &feeder_source |
      id,bus,sc3_mva
      U,S,100
    conductors: |
      id,ampacity_a
      C,200
    lines: |
      id,from_bus,to_bus,length_km,r1_ohm_km,x1_ohm_km,r0_ohm_km,x0_ohm_km,conductor
      L,S,A,1,0.3,0.4,0.9,1.2,C
    cargas: |
      Id;Barra;Potencia (kVA);fp;Fases
      PA;A;1667;0,9;R
      PB;A;778;0,9;S-N
      PC;A;1222;0,9;L3
    devices: |
      id,kind,element,bus
      R,recloser,L,S
    settings: |
      device,function,pickup_a
      R,51,250
      R,51N,70
  expect:
  - {has: load_currents, element: L, bus: S, ia_a: 231.5, ib_a: 108.1, ic_a: 169.7, ie_a: 106.9}
  - {has: checks, id: 'load:R:earth', verdict: fail, limit: 117.6}
  - {has: checks, id: 'load:R', verdict: fail, limit: 277.8}
  - {has: checks, id: 'overload:L', verdict: fail, value: 231.5}

- name: one-phase-through-a-delta
  why: 500 A on one phase of the star are 500 × 0.4 / 20 / √3 = 5.77 A in two lines of the delta, with no residual.
  tables:
    buses: &two_levels |
      id,kv
      A,20
      B,0.4
    sources: &grid |
      id,bus,sc3_mva
      G,A,500
    transformers: |
      id,hv_bus,lv_bus,mva,hv_kv,lv_kv,uk_pct,vector_group
      T,A,B,0.4,20,0.4,4,Dyn11
    loads: |
      id,bus,Current (A),phases
      P,B,500,A
  expect:
  - {has: load_currents, element: T, bus: B, ia_a: 500, ib_a: 0, ie_a: 500}
  - {has: load_currents, element: T, bus: A, ia_a: 5.774, ib_a: 5.774, ic_a: 0, ie_a: 0}

- name: load-between-two-phases
  why: 1247 kVA across 12.47 kV are 100 A with no residual. From two phases to neutral they are 86.6 A in each, and in it.
  tables:
    buses: *feeder_buses
    sources: *feeder_source
    switches: &tie |
      id,from_bus,to_bus
      K,S,A
    loads: |
      id,bus,kva,phases,connection
      P,A,1247,BC,
      Q,S,1247,BC,YN
  expect:
  - {has: load_currents, element: P, ia_a: 0, ib_a: 100, ic_a: 100, ie_a: 0}
  - {has: load_currents, element: Q, ia_a: 0, ib_a: 86.6, ic_a: 86.6, ie_a: 86.6}

- name: load-on-an-absent-phase
  why: Release 1.0.0 did not read the column, so the project is not refused. 72 kVA at 7.2 kV are 10 A.
  tables:
    buses: *feeder_buses
    sources: *feeder_source
    lines: |
      id,from_bus,to_bus,phases,r1_ohm,x1_ohm,r0_ohm,x0_ohm
      L,S,A,B,0.3,0.4,0.9,1.2
    loads: |
      id,bus,kva,phases
      P,A,72,C
  expect:
  - {has: load_currents, element: L, bus: S, ib_a: 10}
  - {has: checks, id: 'input:loads:P:phases:load-phases', verdict: not-checked}

- name: demand-of-a-distribution-transformer
  why: 36 kVA at 7.2 kV are 5 A, on a unit rated for 3.47 A.
  tables:
    buses: *feeder_buses
    sources: *feeder_source
    switches: *tie
    distribution_transformers: |
      id,bus,kva,phases,uk_pct,demand_kva,pf
      D,A,25,C,2,36,0.9
  expect:
  - {has: load_currents, element: K, bus: S, ic_a: 5, ie_a: 5}
  - {has: checks, id: 'overload:D', verdict: fail, value: 5, limit: 3.472}

- name: single-phase-step-down
  why: 7620 V / (0.04 × 7.62² / 0.5 + 13.2² / 500) Ω, on phase B alone.
  tables:
    buses: |
      id,kv
      A,34.5
      B,13.2
    sources: *grid
    transformers: |
      id,hv_bus,lv_bus,mva,hv_kv,lv_kv,uk_pct,vector_group,phases
      T,A,B,0.5,34.5,13.2,4,YNyn0,B
  expect:
  - {has: faults, bus: B, fault: lg, ik_ka: 1.526}
  - {lacks: faults, bus: B, fault: [3ph, ll]}

- name: yyn0-with-no-zero-sequence
  why: Its earth faults are unknown, which is not the same as none.
  tables:
    buses: *two_levels
    sources: *grid
    transformers: |
      id,hv_bus,lv_bus,mva,hv_kv,lv_kv,uk_pct,uk0_pct,vector_group
      T1,A,B,0.63,20,0.4,4,,Yyn0
      T2,A,B,0.63,20,0.4,4,4,Yyn0
  expect:
  - {has: checks, id: 'input:transformers:T1:uk0_pct:star-without-zero'}
  - {has: checks, id: 'input:transformers:T2:uk0_pct:star-zero-low'}

- name: source-in-ohms-with-no-earth
  why: 11.547 kV / 2 Ω between phases, and nothing to earth in either case.
  tables:
    buses: *two_levels
    sources: |
      id,bus,x1_ohm,sc1_ka,sc3_ka,sc3_min_ka
      G,A,2,0,,
      H,B,,0,20,10
  expect:
  - {has: faults, bus: A, fault: 3ph, ik_ka: 5.7735}
  - {lacks: faults, fault: lg, status: ok}

- name: series-capacitor-with-blanks
  why: A capacitor's Z0 is its Z1, so 3 × 11.547 kV / (4 + 4 + 10) Ω. One that has a length may be a slip of sign.
  tables:
    buses: |
      id,kv
      S,20
      A,20
      B,20
    sources: |
      id,bus,x1_ohm
      U,S,2
    lines: |
      id,from_bus,to_bus,length_km,x1_ohm,x0_ohm
      L,S,A,,3,9
      C,A,B,2,-1,
    devices: |
      id,kind,element,bus
      R,relay,L,S
  expect:
  - {has: faults, bus: B, fault: lg, ik_ka: 1.9245}
  - {has: checks, id: 'input:lines:C:x1_ohm:capacitor-or-sign'}
