- name: shared-neutral-resistor
  why: Two transformers on one resistor. OpenDSS gives 575 A.
  model: |
    clear
    new circuit.t basekv=66 pu=1 bus1=s mvasc3=1000 mvasc1=800
    new linecode.big nphases=3 r1=0.1 x1=0.3 r0=0.3 x0=1.0 c1=0 c0=0 units=km
    new linecode.small nphases=3 r1=1.0 x1=0.4 r0=1.5 x0=1.4 c1=0 c0=0 units=km
    new transformer.t windings=2 buses=[s b.1.2.3.4] conns=[delta wye] kvs=[66 11] kvas=[10000 10000] xhl=8 %loadloss=0.5
    new transformer.t2 windings=2 buses=[s b.1.2.3.4] conns=[delta wye] kvs=[66 11] kvas=[10000 10000] xhl=8 %loadloss=0.5
    new reactor.n phases=1 bus1=b.4 bus2=b.0 r=10 x=0.001
    new line.l1 bus1=b bus2=c linecode=big length=2 units=km
    new line.l2 bus1=c bus2=d linecode=big length=2 units=km
    set voltagebases=[66 11]
    calcv
  expect:
  - {has: faults, bus: d, fault: lg, case: max, ik_ka: {min: 0.5692, max: 0.5807}}

- name: disabled-neutral
  why: The neutral reactor is out of service.
  model: |
    clear
    new circuit.t basekv=66 pu=1 bus1=s mvasc3=1000 mvasc1=800
    new linecode.big nphases=3 r1=0.1 x1=0.3 r0=0.3 x0=1.0 c1=0 c0=0 units=km
    new linecode.small nphases=3 r1=1.0 x1=0.4 r0=1.5 x0=1.4 c1=0 c0=0 units=km
    new transformer.t windings=2 buses=[s b.1.2.3.4] conns=[delta wye] kvs=[66 11] kvas=[10000 10000] xhl=8 %loadloss=0.5
    new reactor.n phases=1 bus1=b.4 bus2=b.0 r=10 x=0.001 enabled=no
    new line.l1 bus1=b bus2=c linecode=big length=2 units=km
    new line.l2 bus1=c bus2=d linecode=big length=2 units=km
    set voltagebases=[66 11]
    calcv
  expect:
  - {has: faults, bus: d, fault: lg, case: max, ik_ka: {max: 0.002}}

- name: reconductor
  why: A command changes the lines after they are defined.
  model: |
    clear
    new circuit.t basekv=66 pu=1 bus1=s mvasc3=1000 mvasc1=800
    new linecode.big nphases=3 r1=0.1 x1=0.3 r0=0.3 x0=1.0 c1=0 c0=0 units=km
    new linecode.small nphases=3 r1=1.0 x1=0.4 r0=1.5 x0=1.4 c1=0 c0=0 units=km
    new transformer.t windings=2 buses=[s b] conns=[delta wye] kvs=[66 11] kvas=[10000 10000] xhl=8 %loadloss=0.5
    new line.l1 bus1=b bus2=c linecode=big length=2 units=km
    new line.l2 bus1=c bus2=d linecode=big length=2 units=km
    new energymeter.m element=line.l1
    set voltagebases=[66 11]
    calcv
    solve
    reconductor line1=l1 line2=l2 linecode=small
  expect:
  - {has: faults, bus: d, fault: 3ph, case: max, ik_ka: {min: 1.285, max: 1.311}}

- name: single-phase-bank
  why: Three single-phase units are the substation transformer.
  model: |
    clear
    new circuit.demo basekv=66 bus1=grid mvasc3=1200 mvasc1=1000
    new transformer.ua phases=1 windings=2 buses=[grid.1.0 mv.1.0] kvs=[38.105 7.967] kvas=[4000 4000] xhl=8 %rs=[0.2 0.2]
    new transformer.ub like=ua buses=[grid.2.0 mv.2.0]
    new transformer.uc like=ua buses=[grid.3.0 mv.3.0]
    new line.f1 bus1=mv bus2=town r1=0.2 x1=0.38 r0=0.45 x0=1.3 c1=0 c0=0 length=3 units=km
    set voltagebases=[66 13.8]
    calcv
  expect:
  - {has: faults, bus: mv, fault: 3ph, case: max, ik_ka: {min: 5.5272, max: 5.6388}}
  - {has: faults, bus: town, fault: 3ph, case: max, ik_ka: {min: 2.968, max: 3.028}}

- name: unearthed-source
  why: A huge X0 means no earth path, and leaves X1 as it is.
  model: |
    clear
    new circuit.demo basekv=13.2 bus1=sub mvasc3=150 mvasc1=120
    new line.f1 bus1=sub bus2=site r1=0.2 x1=0.38 r0=0.45 x0=1.3 c1=0 c0=0 length=3 units=km
    new transformer.up phases=3 windings=2 buses=[site gen] conns=[delta wye] kvs=[13.2 0.69] kvas=[2000 2000] xhl=6
    new vsource.turbine bus1=gen basekv=0.69 angle=-30 r1=0.002 x1=0.04 r0=0 x0=1e99
    set voltagebases=[13.2 0.69]
    calcv
  expect:
  - {has: faults, bus: gen, fault: 3ph, case: max, ik_ka: {min: 28.809, max: 29.391}}

- name: stray-nul
  why: OpenDSS reads a script with a NUL byte in a comment.
  model: "clear\nnew circuit.c basekv=12.47 bus1=s mvasc3=200 mvasc1=200\nnew line.l bus1=s bus2=a r1=0.3 x1=0.4 r0=0.9 x0=1.2 length=1 ! comment\0\nset\
    \ voltagebases=[12.47]\ncalcv\n"
  expect:
  - {has: faults, bus: s, fault: 3ph, case: max, ik_ka: 9.26}

- name: phases-that-only-meet
  why: Phase A of one transformer and phase B of another share a pole. They close no loop.
  model: |
    clear
    new circuit.c basekv=34.5 bus1=s mvasc3=500 mvasc1=500
    new transformer.t1 phases=3 buses=[s a] kvs=[34.5 13.2] kvas=[2500 2500] xhl=6
    new transformer.t2 phases=3 buses=[s b] kvs=[34.5 13.2] kvas=[2500 2500] xhl=6
    new line.pa phases=1 bus1=a.1 bus2=m.1 r1=0.3 x1=0.3 r0=0.3 x0=0.3 length=1
    new line.pb phases=1 bus1=b.2 bus2=m.2 r1=0.3 x1=0.3 r0=0.3 x0=0.3 length=1
    set voltagebases=[34.5 13.2]
    calcv
  expect:
  - {has: faults, bus: a, fault: 3ph, case: max, ik_ka: {min: 1.6642, max: 1.6978}}

- name: imported-unbalance
  why: The loads draw 243, 110 and 176 A, and return 113 A in the neutral.
  model: |
    clear
    new circuit.c basekv=12.47 bus1=s mvasc3=100 mvasc1=100
    new line.l bus1=s bus2=a r1=0.3 x1=0.4 r0=0.9 x0=1.2 length=1
    new load.a phases=1 bus1=a.1 kv=7.2 kw=1500 pf=0.9
    new load.b phases=1 bus1=a.2 kv=7.2 kw=700 pf=0.9
    new load.c phases=1 bus1=a.3 kv=7.2 kw=1100 pf=0.9
    new recloser.r monitoredobj=line.l
    set voltagebases=[12.47]
    calcv
  expect:
  - {holds: recloser.r, earth_amps: 113, seconds: 36000}

- name: imported-settings
  why: The script's own pickups are kept.
  model: |
    clear
    new circuit.c basekv=12.47 bus1=s mvasc3=100 mvasc1=100
    new line.l bus1=s bus2=a r1=0.3 x1=0.4 r0=0.9 x0=1.2 length=1
    new load.a phases=1 bus1=a.1 kv=7.2 kw=1500 pf=0.9
    new load.b phases=1 bus1=a.2 kv=7.2 kw=700 pf=0.9
    new load.c phases=1 bus1=a.3 kv=7.2 kw=1100 pf=0.9
    new recloser.r monitoredobj=line.l phasetrip=560 groundtrip=200
    set voltagebases=[12.47]
    calcv
  expect:
  - {has: settings, device: recloser.r, function: '51', pickup_a: 560}
  - {has: settings, device: recloser.r, function: 51N, pickup_a: 200}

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

- name: neutral-stage-under-the-standing-current
  why: The relay ahead of the delta sees no residual, but its 51G in the star's neutral sees all 500 A.
  tables:
    buses: *two_levels
    sources: *grid
    transformers: |
      id,hv_bus,lv_bus,mva,hv_kv,lv_kv,uk_pct,vector_group
      T,A,B,0.4,20,0.4,4,Dyn11
    loads: |
      id,bus,Current (A),Fase,Phases
      P,B,500,A,1
    devices: |
      id,kind,element,bus
      R,relay,T,A
    settings: |
      device,function,pickup_a
      R,51N,50
      R,51G,400
  expect:
  - {has: checks, id: 'load:R:earth', verdict: pass}
  - {has: checks, id: 'load:R:neutral', verdict: fail, limit: 550}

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

- name: peak-behind-a-series-capacitor
  why: Its offset decays with X/R = 5 / 1, so κ = 1.02 + 0.98·e^−0.6 = 1.558, on 11.547 kV / |1 + j1| Ω.
  tables:
    buses: |
      id,kv
      S,20
      B,20
    sources: |
      id,bus,r1_ohm,x1_ohm
      U,S,1,5
    lines: |
      id,from_bus,to_bus,x1_ohm
      C,S,B,-4
  expect:
  - {has: faults, bus: B, fault: 3ph, ik_ka: 8.165, ip_ka: 17.99}
