# Three invented jobs. Each is studied, its settings are frozen, and it is then spoiled in ten ways.
# A way is: the check that must then fail, a table, the start of a row, a column, and its new value.
quarry:
  study: {method: iec60909}
  tables:
    buses: |
      id,kv
      S,20
      H,20
      B,3.3
      M1,3.3
      M2,3.3
    sources: |
      id,bus,sc3_mva,sc1_ka,sc3_min_mva,sc1_min_ka,r_x,r0_x0,clearing_s
      GRID,S,300,0.6,180,0.5,0.12,8,0.5
    transformers: |
      id,hv_bus,lv_bus,mva,hv_kv,lv_kv,uk_pct,ur_pct,vector_group
      T,H,B,2.5,20,3.3,6,0.9,Dyn11
    lines: |
      id,from_bus,to_bus,kind,length_km,conductor,x1_ohm_km,r0_ohm_km,x0_ohm_km,screen_mm2
      IN,S,H,underground,1.2,XLPE-150-Al,0.12,0.9,0.35,16
      C1,B,M1,underground,0.15,XLPE-70-Cu,0.1,1.0,0.35,35
      C2,B,M2,underground,0.3,XLPE-70-Cu,0.1,1.0,0.35,35
    motors: |
      id,bus,kv,hp,pf,efficiency,start_ratio,start_s,stall_hot_s,stall_cold_s,starter
      CRUSHER,M1,3.3,700,0.86,0.95,6,12,20,28,direct
      BELT,M2,3.3,400,0.85,0.94,6.5,5,10,15,star-delta
    devices: |
      id,kind,element,bus,ct_primary_a,ct_secondary_a,breaker_ka
      RT,relay,IN,S,100,1,16
      R1,relay,C1,B,150,1,16
      R2,relay,C2,B,100,1,16
  spoiled:
  - [motor-start:R1, motors, CRUSHER, start_s, 18]
  - [motor-stall:CRUSHER, motors, CRUSHER, stall_hot_s, 8]
  - [motor-start:R2, motors, BELT, starter, direct]
  - [motor-start:R1, settings, "R1,50,", pickup_a, 700]
  - [motor-start:R1, settings, "R1,50N,", pickup_a, 30]
  - [voltage-dip:CRUSHER, sources, GRID, sc3_min_mva, 15]
  - [overload-protection:BELT, motors, BELT, hp, 250]
  - [screen-damage:C1, lines, C1, screen_mm2, 6]
  - [inrush:RT, settings, "RT,50,", pickup_a, 500]
  - [overload:T, transformers, T, mva, 0.8]
village-feeder:
  study: {frequency_hz: 60, criteria: {utilization: 0.6}}
  tables:
    buses: |
      id,kv
      S,13.2
      A,13.2
      B,13.2
      C,13.2
      D,13.2
    sources: |
      id,bus,sc3_mva,sc1_mva,r_x,clearing_s
      GRID,S,70,70,0.15,0.6
    lines: |
      id,from_bus,to_bus,kind,length_km,conductor,x1_ohm_km,r0_ohm_km,x0_ohm_km
      L1,S,A,overhead,9,ACSR-4/0,0.42,0.55,1.4
      L2,A,B,overhead,6,ACSR-1/0,0.45,0.72,1.5
      L3,B,C,overhead,3,ACSR-2,0.45,1.05,1.5
      L4,B,D,overhead,2,ACSR-2,0.45,1.05,1.5
    distribution_transformers: |
      id,bus,kva,uk_pct,breaker_ka
      TA,A,300,4,8
      TB,B,150,4,8
      TC,C,75,4,8
      TD,D,112.5,4,8
    devices: |
      id,kind,element,bus,model,sequence,dead_time_s,sequence_coordination,restraint,breaker_ka
      R1,recloser,L1,S,,2-2,2,yes,closing,12.5
      R2,recloser,L2,A,,2-2,2,,closing,12.5
      F,fuse,L3,B,T,,,,,8
      SEC,sectionalizer,L4,B,,,,,,8
  spoiled:
  - [margin:R1:R2, devices, R1, sequence_coordination, "no"]
  - [margin:R1:R2, settings, "R1,50,", delay_s, 0.06]
  - [margin:R1:R2, settings, "R2,51N,", dial, 1.5]
  - [fuse-saving:F:R2, settings, "F,", curve, K15]
  - [inrush:R2, devices, R2, restraint, ""]
  - [sectionalizer:SEC:counts, settings, "SEC,", counts, 4]
  - [breaking:TA, distribution_transformers, TA, breaker_ka, 1]
  - [overload-protection:TC, settings, "TC,", curve, T20]
  - [inrush:TA, settings, "TA,", curve, K10]
  - [sensitivity:R2:phase, lines, L4, length_km, 40]
campus:
  study: {method: iec60909}
  tables:
    buses: |
      id,kv
      U,15
      S,15
      A,15
      B,15
      LA,0.4
    sources: |
      id,bus,sc3_ka,sc1_ka,sc3_min_ka,sc1_min_ka,r_x,r0_x0,clearing_s
      GRID,U,12,1,8,0.9,0.1,6,0.7
    transformers: |
      id,hv_bus,lv_bus,mva,hv_kv,lv_kv,uk_pct,ur_pct,vector_group
      T,A,LA,1,15,0.42,6,1,Dyn11
    lines: |
      id,from_bus,to_bus,kind,length_km,parallel,conductor,x1_ohm_km,r0_ohm_km,x0_ohm_km,screen_mm2
      IN,U,S,underground,2,2,XLPE-240-Al,0.11,0.8,0.35,16
      CA,S,A,underground,0.6,1,XLPE-150-Al,0.12,0.9,0.35,16
      CB,S,B,underground,4,1,XLPE-150-Al,0.12,0.9,0.35,16
    loads: |
      id,bus,kva
      PA,LA,700
      PB,B,3000
    devices: |
      id,kind,element,bus,ct_primary_a,ct_secondary_a,breaker_ka,locked,margin_s
      RU,relay,IN,U,600,5,16,yes,0.2
      RA,relay,CA,S,100,1,16,,
      RB,relay,CB,S,300,1,16,,
    settings: |
      device,function,curve,pickup_a,dial,delay_s
      RU,51,IEC-SI,190,0.2,
      RU,51N,IEC-SI,100,0.2,
  spoiled:
  - [margin:RU:RB, devices, RU, margin_s, 0.5]
  - [margin:RU:RB, settings, "RU,51N,", dial, 0.05]
  - [conductor-damage:IN, lines, IN, conductor, XLPE-50-Al]
  - [overload:CB, loads, PB, kva, 9000]
  - [ct-rating:RB, devices, RB, ct_primary_a, 100]
  - [overload-protection:T, settings, "RA,51,", pickup_a, 90]
  - [setting-range:RB, settings, "RB,51,", dial, 0.01]
  - [inrush:RB, settings, "RB,50,", pickup_a, 600]
  - [breaking:RU, devices, RU, breaker_ka, 10]
  - [transformer-damage:T, settings, "RA,51,", dial, 1.2]
