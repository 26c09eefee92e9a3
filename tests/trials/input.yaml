- name: normally-open
  why: N.A. is "normalmente abierto".
  tables:
    buses: |
      id,kv
      A,20
      B,20
      D,20
    lines: |
      id,from_bus,to_bus,length_km,r1_ohm_km,x1_ohm_km,r0_ohm_km,x0_ohm_km
      L1,A,B,2,0.2,0.35,0.5,1.3
      L2,A,D,2,0.2,0.35,0.5,1.3
    sources: |
      id,bus,sc3_mva,sc1_mva
      G,A,500,400
    switches: |
      Id,Desde,Hasta,Estado
      S,D,B,N.A.
  like:
    switches: |
      id,from_bus,to_bus,closed
      S,D,B,no

- name: n-slash-a
  why: 'Under "Estado" this is open, and it may also mean "not applicable": it is read as open, and doubted.'
  tables:
    buses: |
      id,kv
      A,20
      B,20
      D,20
    lines: |
      id,from_bus,to_bus,length_km,r1_ohm_km,x1_ohm_km,r0_ohm_km,x0_ohm_km
      L1,A,B,2,0.2,0.35,0.5,1.3
      L2,A,D,2,0.2,0.35,0.5,1.3
    sources: |
      id,bus,sc3_mva,sc1_mva
      G,A,500,400
    switches: |
      Id,Desde,Hasta,Estado
      S,D,B,N/A
  like:
    switches: |
      id,from_bus,to_bus,closed
      S,D,B,no
  expect:
  - {has: checks, check: input, verdict: not-checked}

- name: six-square-millimetres
  why: The catalogue's Cu-6 is a bare wire of 6 AWG, and this is a buried cable at 400 V.
  tables:
    buses: |
      id,kv
      A,20
      B,20
      C,0.4
      D,0.4
    lines: |
      id,from_bus,to_bus,Tipo,length_km,conductor,r1_ohm_km,x1_ohm_km,r0_ohm_km,x0_ohm_km
      L1,A,B,,2,,0.2,0.35,0.5,1.3
      L2,C,D,Subterránea,0.05,Cu-6,,0.09,12.3,0.36
    sources: |
      id,bus,sc3_mva,sc1_mva
      G,A,500,400
    transformers: |
      id,hv_bus,lv_bus,mva,hv_kv,lv_kv,uk_pct,ur_pct,vector_group
      T1,B,C,1,20,0.4,6,1,Dyn11
  says: [AWG]
  expect:
  - {has: checks, check: input, verdict: not-checked}

- name: row-number
  why: A column that runs 1, 2, 3, 4 numbers the rows. It is no count of motors.
  tables:
    buses: |
      id,kv
      A,20
      B,20
      C,0.4
    lines: |
      id,from_bus,to_bus,length_km,r1_ohm_km,x1_ohm_km,r0_ohm_km,x0_ohm_km
      L1,A,B,2,0.2,0.35,0.5,1.3
    motors: |
      Número,Tag,Barra,Potencia (kVA),Tensión (kV),X (%)
      1,M1,C,100,0.4,17
      2,M2,C,100,0.4,17
      3,M3,C,100,0.4,17
      4,M4,C,100,0.4,17
    sources: |
      id,bus,sc3_mva,sc1_mva
      G,A,500,400
    transformers: |
      id,hv_bus,lv_bus,mva,hv_kv,lv_kv,uk_pct,ur_pct,vector_group
      T1,B,C,1,20,0.4,6,1,Dyn11
  like:
    motors: |
      id,bus,kva,kv,x_pct
      M1,C,100,0.4,17
      M2,C,100,0.4,17
      M3,C,100,0.4,17
      M4,C,100,0.4,17

- name: secondary-amperes
  why: 3.75 A on 400/5 is 300 A.
  tables:
    buses: |
      id,kv
      A,20
      B,20
      C,0.4
    devices: |
      id,kind,element,bus,ct_primary_a,ct_secondary_a
      R,relay,L1,A,400,5
    lines: |
      id,from_bus,to_bus,length_km,r1_ohm_km,x1_ohm_km,r0_ohm_km,x0_ohm_km
      L1,A,B,2,0.2,0.35,0.5,1.3
    settings: |
      device,function,curve,Pickup (A sec),dial
      R,51,EI,3.75,0.4
    sources: |
      id,bus,sc3_mva,sc1_mva
      G,A,500,400
    transformers: |
      id,hv_bus,lv_bus,mva,hv_kv,lv_kv,uk_pct,ur_pct,vector_group
      T1,B,C,1,20,0.4,6,1,Dyn11
  like:
    settings: |
      device,function,curve,pickup_a,dial
      R,51,IEC-EI,300,0.4

- name: multiples-of-the-ct
  why: So is 0.75 In.
  tables:
    buses: |
      id,kv
      A,20
      B,20
      C,0.4
    devices: |
      id,kind,element,bus,ct_primary_a,ct_secondary_a
      R,relay,L1,A,400,5
    lines: |
      id,from_bus,to_bus,length_km,r1_ohm_km,x1_ohm_km,r0_ohm_km,x0_ohm_km
      L1,A,B,2,0.2,0.35,0.5,1.3
    settings: |
      Relé,Función,Curva,Arranque,Dial de tiempo
      R,I>,Extremadamente inversa,0.75 xIn,0.4
    sources: |
      id,bus,sc3_mva,sc1_mva
      G,A,500,400
    transformers: |
      id,hv_bus,lv_bus,mva,hv_kv,lv_kv,uk_pct,ur_pct,vector_group
      T1,B,C,1,20,0.4,6,1,Dyn11
  like:
    settings: |
      device,function,curve,pickup_a,dial
      R,51,IEC-EI,300,0.4

- name: secondary-unmarked
  why: A phase pickup of under 1 % of the CT is probably secondary.
  tables:
    buses: |
      id,kv
      A,20
      B,20
      C,0.4
    devices: |
      id,kind,element,bus,ct_primary_a,ct_secondary_a
      R,relay,L1,A,400,5
    lines: |
      id,from_bus,to_bus,length_km,r1_ohm_km,x1_ohm_km,r0_ohm_km,x0_ohm_km
      L1,A,B,2,0.2,0.35,0.5,1.3
    settings: |
      device,function,curve,Pickup (A),dial
      R,51,IEC-EI,3.75,0.4
    sources: |
      id,bus,sc3_mva,sc1_mva
      G,A,500,400
    transformers: |
      id,hv_bus,lv_bus,mva,hv_kv,lv_kv,uk_pct,ur_pct,vector_group
      T1,B,C,1,20,0.4,6,1,Dyn11
  says: [secondary]
  expect:
  - {has: checks, check: input, verdict: not-checked}

- name: sequence-in-words
  why: One fast trip and three slow.
  tables:
    buses: |
      id,kv
      A,20
      B,20
    devices: |
      id,kind,element,bus,sequence
      R,recloser,L1,A,3 lentas + 1 rápida
    lines: |
      id,from_bus,to_bus,length_km,r1_ohm_km,x1_ohm_km,r0_ohm_km,x0_ohm_km
      L1,A,B,2,0.2,0.35,0.5,1.3
    sources: |
      id,bus,sc3_mva,sc1_mva
      G,A,500,400
  like:
    devices: |
      id,kind,element,bus,sequence
      R,recloser,L1,A,1-3

- name: values-with-no-effect
  why: Each of these changes no result.
  study: {method: iec60909}
  tables:
    buses: |
      id,kv
      A,20
      B,20
      C,0.4
    lines: |
      id,from_bus,to_bus,length_km,r1_ohm_km,x1_ohm_km,r0_ohm_km,x0_ohm_km,earth_ohm_m
      L1,A,B,2,0.2,0.35,0.5,1.3,500
    sources: |
      id,bus,sc3_mva,emf_kv
      G,A,500,21
    transformers: |
      id,hv_bus,lv_bus,mva,hv_kv,lv_kv,uk_pct,ur_pct,vector_group,Toma (%)
      T1,B,C,1,20,0.4,6,1,Dyn11,5
  says: [earth_ohm_m, emf_kv, Toma]

- name: line-of-no-length
  why: L1 has data per km and no length, and a closed switch bypasses L2.
  tables:
    buses: |
      id,kv
      A,20
      B,20
      D,20
    lines: |
      id,from_bus,to_bus,length_km,r1_ohm_km,x1_ohm_km,r0_ohm_km,x0_ohm_km
      L1,A,B,0,0.2,0.35,0.5,1.3
      L2,A,D,2,0.2,0.35,0.5,1.3
    sources: |
      id,bus,sc3_mva,sc1_mva
      G,A,500,400
    switches: |
      id,from_bus,to_bus
      S,A,D
  says: [row 2, L2]

- name: x-over-r
  why: X/R is how utilities and nameplates give resistance.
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
      id,bus,sc3_mva,sc1_mva,X/R ratio
      G,A,500,400,25
    transformers: |
      id,hv_bus,lv_bus,mva,hv_kv,lv_kv,uk_pct,X/R,vector_group
      T1,B,C,1,20,0.4,6,5.916,Dyn11
  like:
    sources: |
      id,bus,sc3_mva,sc1_mva,r_x
      G,A,500,400,0.04
    transformers: |
      id,hv_bus,lv_bus,mva,hv_kv,lv_kv,uk_pct,ur_pct,vector_group
      T1,B,C,1,20,0.4,6,1,Dyn11

- name: setting-column
  why: '"Ajuste" holds the pickup.'
  tables:
    buses: |
      id,kv
      A,20
      B,20
      C,0.4
    devices: |
      id,kind,element,bus
      R,relay,L1,A
    lines: |
      id,from_bus,to_bus,length_km,r1_ohm_km,x1_ohm_km,r0_ohm_km,x0_ohm_km
      L1,A,B,2,0.2,0.35,0.5,1.3
    settings: |
      Equipo,Función,Ajuste,Curva,TMS
      R,51,80 A,IEC VI,0.2
    sources: |
      id,bus,sc3_mva,sc1_mva
      G,A,500,400
    transformers: |
      id,hv_bus,lv_bus,mva,hv_kv,lv_kv,uk_pct,ur_pct,vector_group
      T1,B,C,1,20,0.4,6,1,Dyn11
  like:
    settings: |
      device,function,curve,pickup_a,dial
      R,51,IEC-VI,80,0.2

- name: resistance-at-a-temperature
  why: A header may say at what temperature.
  tables:
    buses: |
      id,kv
      A,20
      B,20
      C,0.4
      D,0.4
    lines: |
      id,from_bus,to_bus,length_m,R @ 90°C (Ω/km),X (Ω/km),r0_ohm_km,x0_ohm_km
      L1,A,B,2000,0.2,0.35,0.5,1.3
      L2,C,D,100,0.494,0.075,2,0.3
    sources: |
      id,bus,sc3_mva,sc1_mva
      G,A,500,400
    transformers: |
      id,hv_bus,lv_bus,mva,hv_kv,lv_kv,uk_pct,ur_pct,vector_group
      T1,B,C,1,20,0.4,6,1,Dyn11
  like:
    lines: |
      id,from_bus,to_bus,length_km,r1_ohm_km,x1_ohm_km,r0_ohm_km,x0_ohm_km
      L1,A,B,2,0.2,0.35,0.5,1.3
      L2,C,D,0.1,0.494,0.075,2,0.3

- name: column-not-understood
  why: A column of numbers is left unread while the resistance takes its default.
  tables:
    buses: |
      id,kv
      A,20
      B,20
      C,0.4
      D,0.4
    lines: |
      id,from_bus,to_bus,length_m,Dato 7,X (Ω/km),r0_ohm_km,x0_ohm_km
      L1,A,B,2000,0.2,0.35,0.5,1.3
      L2,C,D,100,0.494,0.075,2,0.3
    sources: |
      id,bus,sc3_mva,sc1_mva
      G,A,500,400
    transformers: |
      id,hv_bus,lv_bus,mva,hv_kv,lv_kv,uk_pct,ur_pct,vector_group
      T1,B,C,1,20,0.4,6,1,Dyn11
  says: [Dato 7]
  expect:
  - {has: checks, check: input, verdict: not-checked}

- name: fault-levels-by-phases
  why: 1F, 3F, 1φ, 3Ø and SLG name the faults.
  tables:
    buses: |
      id,kv
      A,20
      B,20
    lines: |
      id,from_bus,to_bus,length_km,r1_ohm_km,x1_ohm_km,r0_ohm_km,x0_ohm_km
      L1,A,B,2,0.2,0.35,0.5,1.3
    sources: |
      Id,Barra,Icc 3Ø (A),Icc 1F (kA)
      G,A,12000,1
  like:
    sources: |
      id,bus,sc3_ka,sc1_ka
      G,A,12,1

- name: ct-ratio-and-class
  why: RTC is the ratio, not the resistance.
  tables:
    buses: |
      id,kv
      A,20
      B,20
      C,0.4
    devices: |
      Id,Tipo,Elemento,Barra,RTC,Clase TI
      R,Relé,L1,A,400/5,15 VA 5P20
    lines: |
      id,from_bus,to_bus,length_km,r1_ohm_km,x1_ohm_km,r0_ohm_km,x0_ohm_km
      L1,A,B,2,0.2,0.35,0.5,1.3
    sources: |
      id,bus,sc3_mva,sc1_mva
      G,A,500,400
    transformers: |
      id,hv_bus,lv_bus,mva,hv_kv,lv_kv,uk_pct,ur_pct,vector_group
      T1,B,C,1,20,0.4,6,1,Dyn11
  like:
    devices: |
      id,kind,element,bus,ct_primary_a,ct_secondary_a,ct_alf,ct_va
      R,relay,L1,A,400,5,20,15
  expect:
  - {has: checks, check: ct-saturation, subject: R, verdict: [pass, fail]}

- name: curly-quotes
  why: A word processor turns X"d into X”d.
  tables:
    buses: |
      id,kv
      A,20
      B,20
      C,0.4
    generators: |
      id,bus,mva,kv,X”d (%)
      G1,C,1,0.4,14
    lines: |
      id,from_bus,to_bus,length_km,r1_ohm_km,x1_ohm_km,r0_ohm_km,x0_ohm_km
      L1,A,B,2,0.2,0.35,0.5,1.3
    sources: |
      id,bus,sc3_mva,sc1_mva
      G,A,500,400
    transformers: |
      id,hv_bus,lv_bus,mva,hv_kv,lv_kv,uk_pct,ur_pct,vector_group
      T1,B,C,1,20,0.4,6,1,Dyn11
  like:
    generators: |
      id,bus,mva,kv,x1_pct
      G1,C,1,0.4,14

- name: curve-names
  why: Makers' and countries' names for the curves.
  tables:
    buses: |
      id,kv
      A,20
      B,20
      C,0.4
    devices: |
      id,kind,element,bus,ct_primary_a,ct_secondary_a
      R,relay,L1,A,400,5
      R2,relay,T1,B,100,5
    lines: |
      id,from_bus,to_bus,length_km,r1_ohm_km,x1_ohm_km,r0_ohm_km,x0_ohm_km
      L1,A,B,2,0.2,0.35,0.5,1.3
    settings: |
      device,function,curve,pickup_a,dial
      R,51,Normal Inversa,300,0.1
      R,51N,C1,60,0.1
      R2,51,U3,50,2
      R2,50,Inst,900,
    sources: |
      id,bus,sc3_mva,sc1_mva
      G,A,500,400
    transformers: |
      id,hv_bus,lv_bus,mva,hv_kv,lv_kv,uk_pct,ur_pct,vector_group
      T1,B,C,1,20,0.4,6,1,Dyn11
  like:
    settings: |
      device,function,curve,pickup_a,dial
      R,51,IEC-SI,300,0.1
      R,51N,IEC-SI,60,0.1
      R2,51,US-U3,50,2
      R2,50,DT,900,

- name: wrong-suggestions
  why: A suggestion must never name different equipment.
  tables:
    buses: |
      id,kv
      A,20
      B,20
      C,0.4
    devices: |
      id,kind,element,bus,model
      R,relay,L1,A,
      F,fuse,T1,B,65E
    lines: |
      id,from_bus,to_bus,length_km,conductor,x1_ohm_km,r0_ohm_km,x0_ohm_km
      L1,A,B,2,Cu 35,0.35,0.7,1.3
    settings: |
      device,function,curve,pickup_a,dial
      R,51,IEC-A,300,0.1
      R,51N,IDMT,60,0.1
    sources: |
      id,bus,sc3_mva,sc1_mva
      G,A,500,400
    transformers: |
      id,hv_bus,lv_bus,mva,hv_kv,lv_kv,uk_pct,ur_pct,vector_group
      T1,B,C,1,20,0.4,6,1,Dyn11
  never_says: ['"IEC-VI"?', '"DT"?', '"T65"?', '"Cu-350"?']
  may_refuse: true

- name: motor-nameplate
  why: 110 kW / (0.86 × 0.95) is 134.6 kVA, behind 100 / 6.5 %.
  tables:
    buses: |
      id,kv
      A,20
      B,20
      C,0.4
    lines: |
      id,from_bus,to_bus,length_km,r1_ohm_km,x1_ohm_km,r0_ohm_km,x0_ohm_km
      L1,A,B,2,0.2,0.35,0.5,1.3
    motors: |
      Id,Barra,Potencia (kW),Tensión (V),cos φ,Rendimiento,Ia/In
      M1,C,110,400,0.86,0.95,6.5
    sources: |
      id,bus,sc3_mva,sc1_mva
      G,A,500,400
    transformers: |
      id,hv_bus,lv_bus,mva,hv_kv,lv_kv,uk_pct,ur_pct,vector_group
      T1,B,C,1,20,0.4,6,1,Dyn11
  expect:
  - {has: faults, bus: C, fault: 3ph, case: max, ik_ka: {min: 23.7347, max: 23.9253}}

- name: conductor-names
  why: Spellings of the catalogue's conductors, and of cables that it can build from the name.
  tables:
    buses: |
      id,kv
      A,20
      B,20
    lines: |
      id,from_bus,to_bus,length_km,r1_ohm_km,x1_ohm_km,r0_ohm_km,x0_ohm_km,Conductor
      L1,A,B,2,0.2,0.35,0.5,1.3,LA 56
      L2,A,B,2,0.2,0.35,0.5,1.3,4/0 ACSR
      L3,A,B,2,0.2,0.35,0.5,1.3,XLPE 240 Al
      L4,A,B,2,0.2,0.35,0.5,1.3,3x(1x240) Al
      L5,A,B,2,0.2,0.35,0.5,1.3,2x500 MCM
    sources: |
      id,bus,sc3_mva,sc1_mva
      G,A,500,400
  never_says: [Error]
  expect:
  - {has: faults, bus: B, fault: 3ph, case: max, ik_ka: {min: 12.1, max: 12.6}}

- name: transformer-nameplate
  why: The first rating is the base, 400Y/230 is 400 V, and a group with no clock number is read and doubted.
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
      id,hv_bus,lv_bus,kVA,hv_kv,Tensión BT (V),Z%,vector_group
      T1,B,C,1000/1250,20,400Y/230,6,Delta-Wye
  like:
    transformers: |
      id,hv_bus,lv_bus,mva,hv_kv,lv_kv,uk_pct,vector_group
      T1,B,C,1,20,0.4,6,Dyn11

- name: totals-row
  why: A last row of totals is no line.
  tables:
    buses: |
      id,kv
      A,20
      B,20
    lines: |
      id,from_bus,to_bus,length_km,r1_ohm_km,x1_ohm_km,r0_ohm_km,x0_ohm_km
      L1,A,B,2,0.2,0.35,0.5,1.3
      TOTAL,,,2,,,,
    sources: |
      id,bus,sc3_ka,sc1_ka
      G,A,12,1
  like:
    lines: |
      id,from_bus,to_bus,length_km,r1_ohm_km,x1_ohm_km,r0_ohm_km,x0_ohm_km
      L1,A,B,2,0.2,0.35,0.5,1.3
