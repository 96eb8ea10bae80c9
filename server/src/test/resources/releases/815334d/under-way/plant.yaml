scanMs: 10
server: {port: 0, security: [None], anonymous: engineer}
outputs: {onReconnect: adopt, onChange: adopt}
devices: [{name: rio, endpoint: "opc.tcp://127.0.0.1:1", security: None, timeoutMs: 30000}]
channels:
  - {type: AO, id: 1, device: rio, node: "nsu=urn:test:device;s=AO"}
  - {type: AO, id: 2, device: rio, node: "nsu=urn:test:device;s=AUXO"}
  - {type: DO, id: 1, device: rio, node: "nsu=urn:test:device;s=DO"}
variables:
  - {name: AO, type: AO, id: 1, CHID: 1}
  - {name: DO, type: DO, id: 2, CHID: 1, T_PULSE: 10000}
