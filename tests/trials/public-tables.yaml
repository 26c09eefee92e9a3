# Headers and layouts seen in public, with invented data. Each `like` is worked in `why`, and model-labelled.
- name: relay-psm-and-primary
  source: a public repository on GitHub, section 7 Complete Settings Table
  why: I_s is the primary 51 pickup (0.70 x 500 = 350; 0.80 x 250 = 200); 5P20 is ALF 20; Disabled is OFF.
  study:
    frequency_hz: 50
  tables:
    buses: &table1 |
      id,kv
      A,11
      B,11
      C,11
    sources: &table2 |
      id,bus,sc3_mva,sc1_mva
      GRID,A,180,150
    lines: &table3 |
      id,from_bus,to_bus,length_km,r1_ohm_km,x1_ohm_km,r0_ohm_km,x0_ohm_km
      L1,A,B,3,0.25,0.35,0.4,1.4
      L2,B,C,2,0.25,0.35,0.4,1.4
    loads: &table4 |
      id,bus,kva
      LD,C,1500
    devices: &table5 |
      id,kind,element,bus
      R1,relay,L1,A
      R2,relay,L2,B
    settings: |
      Relay,Location,CT ratio,CT class,I_s (A),PSM,Curve,TMS,I>> (A)
      R1,Bus A — Intake,500/1 A,5P20,350,0.70,IEC EI,0.275,3900
      R2,Bus B — Quarry,250/1 A,5P20,200,0.80,IEC EI,0.150,Disabled
  like:
    devices: |
      id,kind,element,bus,ct_primary_a,ct_secondary_a,ct_alf
      R1,relay,L1,A,500,1,20
      R2,relay,L2,B,250,1,20
    settings: |
      device,function,curve,pickup_a,dial,delay_s
      R1,51,IEC-EI,350,0.275,
      R1,50,,3900,,
      R2,51,IEC-EI,200,0.15,
      R2,50,OFF,,,
- name: relay-pickup-with-multiple-of-ct
  source: github.com/ANSHPG/Overcurrent-Relay-Coordination README.md
  why: 350 = 0.70 x 500, 200 = 0.80 x 250; IS/IEC SI is IEC standard inverse; 2.45 kA = 2450 A; the load current is not a setting.
  study:
    frequency_hz: 50
  tables:
    buses: *table1
    sources: *table2
    lines: *table3
    loads: *table4
    devices: *table5
    settings: |
      Relay,Location,CT Ratio,Load Current,Pickup Setting,Curve,TMS,Instantaneous (50)
      R1,Outgoing panel,500/1 A,190 A,350 A (0.70 × CT),IS/IEC SI,0.22,Disabled
      R2,Mid-line kiosk,250/1 A,80 A,200 A (0.80 × CT),IS/IEC SI,0.08,2.45 kA
  like:
    devices: |
      id,kind,element,bus,ct_primary_a,ct_secondary_a
      R1,relay,L1,A,500,1
      R2,relay,L2,B,250,1
    settings: |
      device,function,curve,pickup_a,dial,delay_s
      R1,51,IEC-SI,350,0.22,
      R1,50,OFF,,,
      R2,51,IEC-SI,200,0.08,
      R2,50,,2450,,
- name: relay-pickup-with-plug-in-brackets
  source: github.com/fatinnihal532-hub/relay-coordination README.md
  why: Brackets hold the plug, 350/500 and 200/250; 2.45 kA = 2450 A.
  study:
    frequency_hz: 50
  tables:
    buses: *table1
    sources: *table2
    lines: *table3
    loads: *table4
    devices: *table5
    settings: |
      Relay,CT,Load,Pickup,Curve,TMS,Instantaneous (50)
      R1,500/1,190 A,350 A (0.70),IEC SI,0.22,off
      R2,250/1,80 A,200 A (0.80),IEC SI,0.08,2.45 kA
  like:
    devices: |
      id,kind,element,bus,ct_primary_a,ct_secondary_a
      R1,relay,L1,A,500,1
      R2,relay,L2,B,250,1
    settings: |
      device,function,curve,pickup_a,dial,delay_s
      R1,51,IEC-SI,350,0.22,
      R1,50,OFF,,,
      R2,51,IEC-SI,200,0.08,
      R2,50,,2450,,
- name: relay-50-stage-in-one-cell
  source: a public repository on GitHub, README '11 kV / 415 V Industrial Substation Design'
  why: Each 50 cell is a pickup and a delay; 5P20 is ALF 20.
  study:
    frequency_hz: 50
  tables:
    buses: *table1
    sources: *table2
    lines: *table3
    loads: *table4
    devices: *table5
    settings: |
      Relay,CT,51 pickup,Curve,TMS,50 stage
      R2,"250/1, 5P20",190 A,IEC extremely inverse,0.35,"2400 A, 0.04 s"
      R1,500/1,330 A,IEC standard inverse,0.25,"3600 A, 0.30 s"
  like:
    devices: |
      id,kind,element,bus,ct_primary_a,ct_secondary_a,ct_alf
      R1,relay,L1,A,500,1,
      R2,relay,L2,B,250,1,20
    settings: |
      device,function,curve,pickup_a,dial,delay_s
      R2,51,IEC-EI,190,0.35,
      R2,50,,2400,,0.04
      R1,51,IEC-SI,330,0.25,
      R1,50,,3600,,0.3
- name: relay-device-schedule
  source: a public repository on GitHub, 'Device schedule format'
  why: 'I_pickup is the 51 pickup and I_inst the 50 pickup, primary; VI at 50 Hz with a TMS is IEC-VI. Added columns: Element, Bus.'
  study:
    frequency_hz: 50
  tables:
    buses: *table1
    sources: *table2
    lines: *table3
    loads: *table4
    devices: |
      Device,Type,CT Ratio,I_pickup (A),Curve,TMS,I_inst (A),Existing/Recommended,Notes,Element,Bus
      R1,Relay,500:1,340,VI,0.25,4100,Recommended,Main line,L1,A
      R2,Relay,250:1,180,VI,0.10,2300,Existing,—,L2,B
  like:
    devices: |
      id,kind,element,bus,ct_primary_a,ct_secondary_a
      R1,relay,L1,A,500,1
      R2,relay,L2,B,250,1
    settings: |
      device,function,curve,pickup_a,dial,delay_s
      R1,51,IEC-VI,340,0.25,
      R1,50,,4100,,
      R2,51,IEC-VI,180,0.1,
      R2,50,,2300,,
- name: relay-secondary-in-cell
  source: a public repository on GitHub, COORD-01 initial settings
  why: 0.70 x 500 = 350 A; 0.90 x 250 = 225 A; both 50 stages off.
  study:
    frequency_hz: 50
  tables:
    buses: *table1
    sources: *table2
    lines: *table3
    loads: *table4
    devices: &table6 |
      id,kind,element,bus,ct_primary_a,ct_secondary_a
      R1,relay,L1,A,500,1
      R2,relay,L2,B,250,1
    settings: |
      Relay,Pickup,Curve,TMS,50
      R1,0.70 A sec,IEC VI,0.24,OFF
      R2,0.90 A sec,IEC VI,0.09,OFF
  like:
    settings: |
      device,function,curve,pickup_a,dial,delay_s
      R1,51,IEC-VI,350,0.24,
      R1,50,OFF,,,
      R2,51,IEC-VI,225,0.09,
      R2,50,OFF,,,
- name: relay-plug-setting-curve-in-notes
  source: a public repository on GitHub, Musina design basis, section 7
  why: Plugs are 0.75 x 500 = 375 A and 0.5 x 250 = 125 A; the curve is only in prose.
  study:
    frequency_hz: 50
  tables:
    buses: *table1
    sources: *table2
    lines: *table3
    loads: *table4
    devices: *table6
    settings: |
      Bay,Relay Model,Plug Setting,TMS,I>> (Inst),Notes
      R1,GEC CDG‑11 (electromechanical),75 % (1 A tap),0.25,Not observed,Curve: IEC Very Inverse.
      R2,GEC CDG‑11,50 % (1 A tap),0.15,Not observed,Curve: IEC Very Inverse.
  refused: true
  says:
  - '"Not observed" is not'
- name: relay-camel-case-csv
  source: github.com/Katzura432/solar-protection-coordination results/relay_settings.csv
  why: Pickups are 340/60 and 180/35 A primary, but each relay has two rival dials.
  study:
    frequency_hz: 50
  tables:
    buses: *table1
    sources: *table2
    lines: *table3
    loads: *table4
    devices: *table6
    settings: |
      Relay,CTprimary_A,PhasePickupPrimary_A,ResidualPickupPrimary_A,PhasePickupSecondary_A,ResidualPickupSecondary_A,BaselineTMS,DERcoordinatedTMS,VoltageRestraintEnabled
      R1,500,340,60,0.68,0.12,0.3,0.32,0
      R2,250,180,35,0.72,0.14,0.12,0.13,0
  says:
  - BaselineTMS
  expect:
  - has: checks
    check: input
- name: relay-column-for-each
  source: a public repository on GitHub, 'Device settings (as provided)'
  why: 'Transposed: 0.5 x 400 = 200 A, 3 x 120 = 360 A; the manual says that this layout is not read.'
  study:
    frequency_hz: 60
  tables:
    buses: *table1
    sources: *table2
    lines: *table3
    loads: *table4
    devices: *table5
    settings: |
      ,R2,R1
      CTR,400:1,120:1
      Phase TOC pickup (secondary),0.5 A → 200 A primary,3.00 A → 360 A primary
      Time dial,0.70,1.90
      Curve,SEL US Extremely Inverse (U4),SEL US Extremely Inverse (U4)
      Reclose attempts,2,2
      Open intervals,15 cyc / 5 s,20 cyc / 12 s
  refused: true
  says:
  - Transpose
- name: relay-row-for-each-function
  source: 'a public repository on GitHub, ''Protection Coordination Results'' (its cells are TBD: only the headers are real)'
  why: 'With a DT curve the operating time is the delay; Overcurrent is 51 and Earth Fault 51N. Added columns: Function (the source has it inside the relay''s
    name).'
  study:
    frequency_hz: 50
  tables:
    buses: *table1
    sources: *table2
    lines: *table3
    loads: *table4
    devices: *table5
    settings: |
      Relay,CT Ratio,Pickup,Operating Time,Curve,Function
      R1,500/1,350 A,0.7 s,DT,Overcurrent
      R1,500/1,70 A,0.6 s,DT,Earth Fault
      R2,250/1,200 A,0.3 s,DT,Overcurrent
      R2,250/1,40 A,0.2 s,DT,Earth Fault
  like:
    devices: |
      id,kind,element,bus,ct_primary_a,ct_secondary_a
      R1,relay,L1,A,500,1
      R2,relay,L2,B,250,1
    settings: |
      device,function,curve,pickup_a,dial,delay_s
      R1,51,DT,350,,0.7
      R1,51N,DT,70,,0.6
      R2,51,DT,200,,0.3
      R2,51N,DT,40,,0.2
- name: reles-parametros-es
  source: github.com/jastorayme121-prog/coordinacion-protecciones-mt data/parametros_reles.csv
  why: The pickup would be 1.4 x 180 = 252 A and 1.4 x 120 = 168 A; it must not be read as 1.4 A or 1.4 x CT.
  study:
    frequency_hz: 60
  tables:
    buses: *table1
    sources: *table2
    lines: *table3
    loads: *table4
    devices: *table5
    settings: |
      rele,ubicacion,tipo,rtc,i_carga_max_A,i_falla_max_A,curva,factor_pickup,cti_s
      R1,Aguas_arriba,respaldo,500/5,180,5200,IEC_NI,1.4,0.25
      R2,Aguas_abajo,primario,250/5,120,4100,IEC_NI,1.4,0.25
  says:
  - factor_pickup
  expect:
  - has: checks
    check: input
- name: ct-table
  source: a public repository on GitHub, 7SJ85 test cases
  why: 'Rct is the winding resistance; Burden (VA) is taken as the rated burden (a companion document calls the same figure ''Rated Burden''). Added columns:
    Id, Kind, Element, Bus.'
  study:
    frequency_hz: 50
  tables:
    buses: *table1
    sources: *table2
    lines: *table3
    loads: *table4
    devices: |
      Test Case,CT Ratio,Rct (Ω),Burden (VA),Expected Available,Expected Required,Id,Kind,Element,Bus
      1,500/1,4.5,15,31.20,18.90,R1,relay,L1,A
      2,250/1,2.2,10,26.40,20.10,R2,relay,L2,B
  like:
    devices: |
      id,kind,element,bus,ct_primary_a,ct_secondary_a,ct_r_ohm,ct_va
      R1,relay,L1,A,500,1,4.5,15
      R2,relay,L2,B,250,1,2.2,10
- name: feeder-lines-mink
  source: a public repository on GitHub, Musina design basis, section 4
  why: 'R and X are given outright; Mink (63 mm2 ACSR) matters only for the damage check. Added columns: From, To.'
  study:
    frequency_hz: 50
  tables:
    buses: *table1
    sources: *table2
    lines: |
      Feeder,Conductor,Length (km),r (Ω/km),x (Ω/km),Source of length,From,To
      L1 — Mill,ACSR Mink,3.6,0.51,0.37,Survey,A,B
      L2 — Village,ACSR Mink,1.9,0.51,0.37,Survey,B,C
    loads: *table4
  like:
    lines: |
      id,from_bus,to_bus,length_km,r1_ohm_km,x1_ohm_km
      L1 — Mill,A,B,3.6,0.51,0.37
      L2 — Village,B,C,1.9,0.51,0.37
- name: feeder-segments
  source: a public repository on GitHub
  why: 'The first column names the line; length, R and X are direct; the MVA rating has no column. Added columns: From, To.'
  study:
    frequency_hz: 50
  tables:
    buses: *table1
    sources: *table2
    lines: |
      Feeder group,Segment length (km),R (Ω/km),X (Ω/km),Continuous rating (MVA),From,To
      Kilns,0.55,0.13,0.11,7,A,B
      Stores,0.35,0.21,0.12,5,B,C
    loads: *table4
  like:
    lines: |
      id,from_bus,to_bus,length_km,r1_ohm_km,x1_ohm_km
      Kilns,A,B,0.55,0.13,0.11
      Stores,B,C,0.35,0.21,0.12
- name: cables-inductance-units-row
  source: github.com/openego/eDisGo edisgo/equipment/equipment-parameters_MV_cables.csv
  why: 'X = 2 pi 50 L: 0.42 mH/km is 0.1319 ohm/km and 0.44 is 0.1382. Added columns: from, to, length.'
  study:
    frequency_hz: 50
  tables:
    buses: *table1
    sources: *table2
    lines: |
      name,U_n,I_max_th,R_l,L_l,C_l,from,to,length
      #-,V,A,ohm/km,mH/km,uF/km,,,km
      NA2XS2Y 3x1x120 RM/16,11,280,0.253,0.42,0.33,A,B,2.5
      NA2XS2Y 3x1x95 RM/16,11,245,0.32,0.44,0.3,B,C,1.5
    loads: *table4
  refused: true
  says:
  - no positive-sequence impedance
- name: cable-schedule-us
  source: github.com/EE-Twister/CableTrayRoute examples/cable_schedule.csv
  why: Ids and ends are plain; conductors = 3 is cores, not parallel runs.
  study:
    frequency_hz: 60
  tables:
    buses: |
      id,kv
      A,0.48
      B,0.48
      C,0.48
    sources: &table9 |
      id,bus,sc3_ka
      GRID,A,25
    lines: |
      tag,service_description,from_tag,to_tag,start_x,start_y,start_z,end_x,end_y,end_z,zone,circuit_group,allowed_cable_group,cable_type,conductors,conductor_size,conductor_material,insulation_type,insulation_rating,insulation_thickness,shielding_jacket,cable_rating,est_load,duty_cycle,raceway_ids,length,notes
      W-11,Panel feed,A,B,0,0,0,90,0,0,Z1,G1,LV,Power,3,#2 AWG,Copper,XLPE,90C,2mm,None,600V,80A,1.0,"K-1;K-2",90,
      W-12,Fan feed,B,C,90,0,0,90,40,0,Z1,G1,LV,Power,3,#6 AWG,Copper,PVC,75C,1mm,None,600V,30A,1.0,K-3,40,
  refused: true
  says:
  - names no unit
- name: trafos-ucc-r-x-es
  source: a public repository on GitHub, article 'Tensión de cortocircuito Ucc en transformadores MT/BT'
  why: '15 / 0,4 is both windings; Ucc_R is ur; sqrt(1.10^2 + 5.90^2) = 6.0. Added columns: Id, Barra AT, Barra BT, Grupo.'
  study:
    frequency_hz: 50
  tables:
    buses: &table7 |
      id,kv
      A,15
      B,0.4
      C,0.4
    sources: &table8 |
      id,bus,sc3_mva
      GRID,A,250
    transformers: |
      Potencia (kVA);Tensión primaria (kV);Ucc (%);Ucc_R (%);Ucc_X (%);Id;Barra AT;Barra BT;Grupo
      800;15 / 0,4;6,0;1,10;5,90;T1;A;B;Dyn11
      315;15 / 0,4;4,5;1,25;4,32;T2;A;C;Dyn11
  like:
    transformers: |
      id,hv_bus,lv_bus,mva,hv_kv,lv_kv,uk_pct,ur_pct,vector_group
      T1,A,B,0.8,15,0.4,6,1.1,Dyn11
      T2,A,C,0.315,15,0.4,4.5,1.25,Dyn11
- name: transformers-pandapower-types
  source: github.com/e2nIEE/pandapower doc/std_types/trafotypes.csv
  why: 'vk is uk and vkr is ur; iron losses and taps do not enter. Added columns: id, hv_bus, lv_bus, vector_group.'
  study:
    frequency_hz: 50
  tables:
    buses: *table7
    sources: *table8
    transformers: |
      ;sn_mva;vn_hv_kv;vn_lv_kv;vk_percent;vkr_percent;pfe_kw;i0_percent;shift_degree;tap_side;tap_neutral;tap_min;tap_max;tap_step_percent;tap_step_degree;tap_phase_shifter;id;hv_bus;lv_bus;vector_group
      0.8 MVA 15/0.4 kV;0.8;15.0;0.4;6.0;1.1;1.3;0.2;150;hv;0;-2;2;2.5;0;False;T1;A;B;Dyn5
      0.315 MVA 15/0.4 kV;0.315;15.0;0.4;4.5;1.25;0.7;0.3;150;hv;0;-2;2;2.5;0;False;T2;A;C;Dyn5
  like:
    transformers: |
      id,hv_bus,lv_bus,mva,hv_kv,lv_kv,uk_pct,ur_pct,vector_group
      T1,A,B,0.8,15,0.4,6,1.1,Dyn5
      T2,A,C,0.315,15,0.4,4.5,1.25,Dyn5
- name: transformers-ieee-feeder
  source: github.com/gisel-uninorte/SimpleDistributionPowerFlow.jl examples/ieee-13/transformers.csv
  why: 'uk = 100 sqrt(r^2 + x^2) = 5.142 % and 4.1 %; grY-grY is YNyn0. Added columns: hv_bus, lv_bus.'
  study:
    frequency_hz: 60
  tables:
    buses: |
      id,kv
      A,12.47
      B,0.48
      C,0.48
    sources: *table8
    transformers: |
      config,kva,phases,conn_high,conn_low,kv_high,kv_low,rpu,xpu,hv_bus,lv_bus
      XF-A,750,abc,grY,grY,12.47,0.480,0.012,0.0500,A,B
      XF-B,300,abc,grY,grY,12.47,0.480,0.009,0.0400,A,C
  like:
    transformers: |
      id,hv_bus,lv_bus,mva,hv_kv,lv_kv,uk_pct,ur_pct,vector_group
      XF-A,A,B,0.75,12.47,0.48,5.14198,1.2,YNyn0
      XF-B,A,C,0.3,12.47,0.48,4.1,0.9,YNyn0
- name: motors-hp-fla
  source: a public repository on GitHub, section 7.1 Drive Motors
  why: 'kVA = sqrt3 x 0.48 x FLA = 50.714 and 20.785; code G is 6.3 kVA/hp, so Ia/In = 6.211 and 6.062; 2 and 3 pole pairs. Added columns: Bus, Code letter.'
  study:
    frequency_hz: 60
  tables:
    buses: |
      id,kv
      A,0.48
    sources: *table9
    motors: |
      Motor ID,Section,HP,Voltage,FLA,RPM,Frame,Manufacturer,Bus,Code letter
      MTR-01,Crusher,50,480V 3PH,61,1770,326T,Acme,A,G
      MTR-02,Screen,20,480V 3PH,25,1175,286T,Acme,A,G
  like:
    motors: |
      id,bus,kv,kva,hp,pole_pairs,start_ratio
      MTR-01,A,0.48,50.7144,50,2,6.21125
      MTR-02,A,0.48,20.7846,20,3,6.06218
- name: motors-asset-register
  source: github.com/Bala-Shunmugam-M/wattsworth data/motors.csv
  why: 'rated_kw is the shaft power; the measured power and the load factor do not enter. Added columns: bus, kv, Ia/In.'
  study:
    frequency_hz: 50
  tables:
    buses: |
      id,kv
      A,0.4
    sources: *table9
    motors: |
      asset_id,name,rated_kw,measured_kw,load_factor,efficiency_pct,power_factor,current_imbalance_pct,run_hours_per_day,criticality,bus,kv,Ia/In
      P-1,Brine pump,132.0,99.0,0.75,94.6,0.87,2.1,18.0,A,A,0.4,6.8
      P-2,Mixer,18.5,11.1,0.6,91.2,0.83,1.4,9.5,C,A,0.4,7.2
  like:
    motors: |
      id,name,bus,kv,kw,efficiency,pf,start_ratio
      P-1,Brine pump,A,0.4,132,94.6,0.87,6.8
      P-2,Mixer,A,0.4,18.5,91.2,0.83,7.2
- name: loads-peak-amperes
  source: a public repository on GitHub, Musina design basis, section 5
  why: 'kVA = sqrt3 x 11 x I = 1238.42 and 762.10. Added columns: Bus.'
  study:
    frequency_hz: 50
  tables:
    buses: *table1
    sources: *table2
    lines: *table3
    loads: |
      Feeder,Peak load (A),Power factor (assumed),Notes,Bus
      F1,65,0.93 lag,Mill,B
      F2,40,0.88 lag,Village,C
  like:
    loads: |
      id,bus,kva,pf
      F1,B,1238.416,0.93
      F2,C,762.102,0.88
- name: loads-per-phase
  source: github.com/gisel-uninorte/SimpleDistributionPowerFlow.jl examples/ieee-13/spot_loads.csv
  why: 'Totals are 600 and 300 kVA at 0.8; one phase must not be taken for the whole. Added columns: id.'
  study:
    frequency_hz: 60
  tables:
    buses: *table1
    sources: *table2
    lines: *table3
    loads: |
      bus,conn,type,kw_ph1,kvar_ph1,kw_ph2,kvar_ph2,kw_ph3,kvar_ph3,id
      B,Y,PQ,200,150,160,120,120,90,S1
      C,D,PQ,80,60,80,60,80,60,S2
  refused: true
  says:
  - kva is missing
  - kw_ph1
- name: equipos-listado-es
  source: 'a public repository on GitHub, ''LE — Listado de equipos'' (a blank template: only the headers are real)'
  why: 'Tablero/Panel is the bus; 90/0.9 = 100 kVA and 68/0.85 = 80 kVA. Added columns: FP.'
  study:
    frequency_hz: 50
  tables:
    buses: |
      id,kv
      TG,0.4
    sources: |
      id,bus,sc3_ka
      RED,TG,20
    loads: |
      Código;Descripción;Disciplina;Tablero/Panel;Potencia (kW);Tensión (V);Ubicación;Datasheet;Estado;FP
      EQ-101;Horno;Eléctrica;TG;90;400;Nave 1;HD-1;Instalado;0,9
      EQ-102;Enfriadora;Mecánica;TG;68;400;Cubierta;HD-2;Instalado;0,85
  like:
    loads: |
      id,bus,kva,pf
      EQ-101,TG,100,0.9
      EQ-102,TG,80,0.85
- name: fault-levels-by-location
  source: a public repository on GitHub, section 2 Fault Levels
  why: 'The two currents are direct; the location names the source. Added columns: Bus.'
  study:
    frequency_hz: 60
  tables:
    buses: |
      id,kv
      A,69
      B,69
    sources: |
      Location,3-Phase Fault (kA),SLG Fault (kA),Bus
      69 kV North,14.2,11.6,A
      69 kV South,12.9,13.4,B
  like:
    sources: |
      id,bus,sc3_ka,sc1_ka
      69 kV North,A,14.2,11.6
      69 kV South,B,12.9,13.4
- name: fault-levels-parameter-value
  source: a public repository on GitHub, Musina design basis, section 2
  why: 'One source of 320/140 MVA with R/X 0.125, written down the page. Added columns: a row Bus.'
  study:
    frequency_hz: 50
  tables:
    buses: |
      id,kv
      A,22
    sources: |
      Parameter,Value,Justification
      "Ssc,max",320 MVA,Letter
      "Ssc,min",140 MVA,One line out
      X/R ratio (max & min),8,Typical
      Bus,A,
  refused: true
  says:
  - Transpose
- name: generators-no-subtransient
  source: a public repository on GitHub, 'Geradores' (Portuguese)
  why: 'Only synchronous and transient reactances are there; neither may be taken as the subtransient. Added columns: Barra, Id.'
  study:
    frequency_hz: 60
  tables:
    buses: |
      id,kv
      A,13.8
      B,11
    generators: |
      Gerador;MVA;kV;xd (pu);xd' (pu);xq (pu);Barra;Id
      G1;42,5;13,8;1,6500;0,2450;1,5800;A;G1
      G2;18,0;11,0;1,2100;0,3100;0,7400;B;G2
  refused: true
  says:
  - x1_pct is missing
- name: switches-ieee123
  source: github.com/gisel-uninorte/SimpleDistributionPowerFlow.jl examples/ieee-123/switches.csv
  why: 'config is the id; sw3 is open. Added columns: from, to.'
  study:
    frequency_hz: 60
  tables:
    buses: *table1
    sources: *table2
    switches: |
      config,phases,state,resistance,from,to
      sw1,abc,closed,0,A,B
      sw2,abc,closed,0,B,C
      sw3,abc,open,0,A,C
  like:
    switches: |
      id,from_bus,to_bus,closed
      sw1,A,B,yes
      sw2,B,C,yes
      sw3,A,C,no
- name: switches-true-false
  source: github.com/sayonsom/Canvass switches.csv
  why: Status True is closed; sw3 is open.
  study:
    frequency_hz: 60
  tables:
    buses: *table1
    sources: *table2
    switches: |
      "Name","FromComponent","ToComponent","ET","Type","Status"
      sw1, A, B, b, CB, True
      sw2, B, C, b, LBS, True
      sw3, A, C, b, LBS, False
  like:
    switches: |
      id,from_bus,to_bus,closed
      sw1,A,B,yes
      sw2,B,C,yes
      sw3,A,C,no
