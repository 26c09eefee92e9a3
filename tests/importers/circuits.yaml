# Each follows `start`.
start: |
  new circuit.t basekv=66 pu=1 bus1=s mvasc3=1000 mvasc1=800
  new linecode.bare nphases=3 r1=0.1 x1=0.3 r0=0.3 x0=1.0 c1=0 c0=0 units=km
  new linecode.cable nphases=3 r1=0.1 x1=0.1 r0=0.6 x0=0.3 c1=300 c0=300 units=km normamps=400
a delta-star bank beside a three-phase unit: |
  new transformer.u1 phases=1 buses=[s.1.3 b.1.0] kvs=[66 6.351] kvas=[4000 4000] xhl=8
  new transformer.u2 phases=1 buses=[s.2.1 b.2.0] kvs=[66 6.351] kvas=[4000 4000] xhl=8
  new transformer.u3 phases=1 buses=[s.3.2 b.3.0] kvs=[66 6.351] kvas=[4000 4000] xhl=8
  new transformer.t buses=[s b] conns=[delta wye] kvs=[66 11] kvas=[10000 10000] xhl=8
a leading bank on two resistors in parallel: |
  new transformer.u1 phases=1 buses=[s.1.2 b.1.4] kvs=[66 6.351] kvas=[4000 4000] xhl=8
  new transformer.u2 phases=1 buses=[s.2.3 b.2.4] kvs=[66 6.351] kvas=[4000 4000] xhl=8
  new transformer.u3 phases=1 buses=[s.3.1 b.3.4] kvs=[66 6.351] kvas=[4000 4000] xhl=8
  new reactor.m phases=1 bus1=b.4 r=10 x=0
  new reactor.n phases=1 bus1=b.4 r=30 x=0
  new transformer.t buses=[s b.1.2.3.5] conns=[delta wye] kvs=[66 11] kvas=[10000 10000] xhl=8 leadlag=lead
a star-delta bank: |
  new transformer.u1 phases=1 buses=[s.1.0 b.1.2] kvs=[38.105 11] kvas=[4000 4000] xhl=8
  new transformer.u2 phases=1 buses=[s.2.0 b.2.3] kvs=[38.105 11] kvas=[4000 4000] xhl=8
  new transformer.u3 phases=1 buses=[s.3.0 b.3.1] kvs=[38.105 11] kvas=[4000 4000] xhl=8
unlike transformers on the neutral resistor of one: |
  new transformer.t buses=[s b.1.2.3.4] conns=[delta wye] kvs=[66 11] kvas=[10000 10000] xhl=8 wdg=2 rneut=15
  new transformer.u buses=[s b.1.2.3.4] conns=[delta wye] kvs=[66 11] kvas=[4000 4000] xhl=8
a neutral led to a bus of its own: |
  new reactor.n phases=1 bus1=n.1 r=10 x=0
  new line.n phases=1 bus1=b.4 bus2=n.1 switch=y
  new transformer.t buses=[s b.1.2.3.4] conns=[delta wye] kvs=[66 11] kvas=[10000 10000] xhl=8
a source behind a neutral resistor: |
  edit vsource.source bus2=s.4.4.4
  new reactor.n phases=1 bus1=s.4 r=30 x=0
an earthing reactor: |
  new transformer.t buses=[s b] conns=[delta delta] kvs=[66 11] kvas=[10000 10000] xhl=8
  new reactor.z bus1=b z1=[0 1e5] z0=[30 10]
a cable open at one end: |
  new transformer.t buses=[s b] conns=[wye delta] kvs=[66 11] kvas=[10000 10000] xhl=8
  new line.l bus1=b bus2=c linecode=cable length=2
  new line.m bus1=b bus2=c linecode=cable length=20
  open line.m 2
  new relay.r line.m 2 phasetrip=1e6
an earthed star whose delta is open: |
  new transformer.t buses=[s b] conns=[delta wye] kvs=[66 11] kvas=[10000 10000] xhl=8
  new line.l bus1=b bus2=c linecode=bare length=2
  new transformer.g buses=[c e] conns=[wye delta] kvs=[11 3] kvas=[1000 1000] xhl=5
  open transformer.g 2
one conductor open: |
  new transformer.t buses=[s b] conns=[delta wye] kvs=[66 11] kvas=[10000 10000] xhl=8
  new line.l bus1=b bus2=c linecode=bare length=2
  open line.l 1 2
a series capacitor: |
  new transformer.t buses=[s b] conns=[delta wye] kvs=[66 11] kvas=[10000 10000] xhl=8
  new line.l bus1=b bus2=c linecode=bare length=2
  new capacitor.c bus1=c bus2=d kv=11 kvar=242000
an autotransformer: |
  new autotrans.a windings=3 buses=[s b t] conns=[s w d] kvs=[66 33 11] kvas=[20000 20000 5000] xhx=8 xht=30 xxt=20
regulators off their neutral tap: |
  new transformer.t buses=[s b] conns=[delta wye] kvs=[66 11] kvas=[10000 10000] xhl=8
  new transformer.r1 phases=1 buses=[b.1 c.1] kvs=[6.35 6.35] kvas=[5000 5000] xhl=2 taps=[1 1.1]
  new transformer.r2 phases=1 buses=[b.2 c.2] kvs=[6.35 6.35] kvas=[5000 5000] xhl=2 taps=[1 1.1]
  new transformer.r3 phases=1 buses=[b.3 c.3] kvs=[6.35 6.35] kvas=[5000 5000] xhl=2 taps=[1 1.1]
phases of two transformers that go on together: |
  new transformer.t buses=[s b] conns=[delta wye] kvs=[66 11] kvas=[10000 10000] xhl=8
  new transformer.u buses=[s a] conns=[delta wye] kvs=[66 11] kvas=[10000 10000] xhl=8
  new line.p phases=2 bus1=b.1.2 bus2=m.1.2 r1=1 x1=1 r0=1 x0=1 c1=0 c0=0
  new line.q phases=1 bus1=a.3 bus2=m.3 r1=1 x1=1 r0=1 x0=1 c1=0 c0=0
  new line.l bus1=m bus2=c linecode=bare length=2
step-down units with a loop on one phase: |
  new transformer.a1 phases=1 buses=[s.1 a.1] kvs=[38.105 7.62] kvas=[500 500] xhl=4
  new transformer.a2 phases=1 buses=[s.2 a.2] kvs=[38.105 7.62] kvas=[500 500] xhl=4
  new transformer.b1 phases=1 buses=[s.1 b.1] kvs=[38.105 7.62] kvas=[500 500] xhl=4
  new transformer.b2 phases=1 buses=[s.2 b.2] kvs=[38.105 7.62] kvas=[500 500] xhl=4
  new line.p phases=2 bus1=a.1.2 bus2=c.1.2 r1=1 x1=1 r0=1 x0=1 c1=0 c0=0
  new line.q phases=1 bus1=c.1 bus2=b.1 r1=1 x1=1 r0=1 x0=1 c1=0 c0=0
two circuits on one pole: |
  new transformer.t buses=[s b] conns=[delta wye] kvs=[66 11] kvas=[10000 10000] xhl=8
  new line.l phases=6 bus1=b.1.2.3.1.2.3 bus2=c.1.2.3.4.5.6 r1=1 x1=1 r0=1 x0=1 c1=0 c0=0
variables, positions and abbreviations: |
  var @kv=11 @b=b
  ne transformer.t buses=[s b] conns=[delta wye] kvas=[10000 10000] xhl=(2 4 *) wdg=1 kv=66 wdg=2 kv=@kv
  new object=line.l @b.1.2.3, c, bare 2 ! length=9
  line.l.len=3
  ~ units = mi
