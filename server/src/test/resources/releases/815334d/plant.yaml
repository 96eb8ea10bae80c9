scanMs: 10
server: {port: 0, security: [None], anonymous: engineer, web: {port: 0}}
history: {days: 36500}
devices: [{name: rio, endpoint: "opc.tcp://127.0.0.1:1", security: None, timeoutMs: 30000}]
channels:
  - {type: AI, id: 1}
  - {type: AI, id: 2}
  - {type: AI, id: 3}
  - {type: AI, id: 4}
  - {type: AI, id: 5}
  - {type: AI, id: 6}
  - {type: AI, id: 7, device: rio, node: "nsu=urn:test:device;s=AI"}
  - {type: AI, id: 9}
  - {type: DI, id: 1}
  - {type: AO, id: 1, device: rio, node: "nsu=urn:test:device;s=AO"}
  - {type: AO, id: 2}
  - {type: DO, id: 1, device: rio, node: "nsu=urn:test:device;s=DO"}
variables:
  - {name: LT, type: AI, id: 1, CHID: 1, HISP: 80}
  - {name: FT, type: AI, id: 2, CHID: 2, TOTALON: yes, totalPer: s}
  - {name: PT, type: AI, id: 3, CHID: 3, HISP: 80, HIHISP: 95, unit: bar, history: yes}
  - {name: TT, type: AI, id: 4, CHID: 4}
  - {name: CURVE, type: AI, id: 5, CHID: 5}
  - {name: CALC, type: AI, id: 6, CLSID: 0x1033, HISP: 50, history: yes}
  - {name: FQ, type: DI, id: 7, CHID: 1, CLSID: 0x1011}
  - {name: AO, type: AO, id: 8, CHID: 1}
  - {name: LV, type: AO, id: 9, CHID: 2}
  - {name: DO, type: DO, id: 10, CHID: 1, onStart: retain, history: yes}
  - {name: LOOP, type: AI, id: 11, CHID: 7, area: Prod/T1, unit: "%"}
