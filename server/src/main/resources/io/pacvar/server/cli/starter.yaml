# A pacvar plant. Keys ignore case. 'pacvar check plant.yaml' finds mistakes.
name: My plant
scanMs: 50                   # 10 to 1000

server:
  bind: 127.0.0.1            # this machine only; 0.0.0.0 lets the network in
  port: 4840
  # hostnames: [scada-gw]    # the names that clients use; set them before the first start
  #
  # Clients need a trusted certificate and an account ('pacvar cert', 'pacvar user').
  # On a test bench, the next two lines let anyone in, unencrypted:
  # security: [None]
  # anonymous: engineer
  #
  # http: {port: 9464}       # /health and /metrics

# An output moves only when someone orders it, and an order that waits 10 s for its device lapses.
outputs: {onReconnect: adopt, onChange: adopt, commandTtlMs: 10000}

# Field devices, and a tag list (CSV or xlsx) of their signals. 'pacvar discover URL' writes one.
# devices:
#   - {name: dev1, endpoint: "opc.tcp://192.168.0.20:4840", security: None}
# tags: tags.csv

# Channels and variables can be written here too. These channels have no device, so an engineer
# sets their RAW by hand. Delete both sections when you have your own.
channels:
  - {type: AI, id: 9001}     # wired: {type: AI, id: 1, device: dev1, node: "nsu=urn:vendor;s=AI1"}
  - {type: DO, id: 9001}

variables:
  - name: Example_Level
    type: AI                 # AI, DI, AO or DO
    id: 9001                 # unique over all variables
    CHID: 9001               # its channel
    area: Examples           # its folder; nest with /
    description: Tank level
    unit: "%"
    LOENG: 0                 # raw 0 to 27648 becomes 0 to 100
    HIENG: 100
    T_FLT: 500               # filter, ms
    HISP: 80                 # a limit is on when its setpoint is given
    HIHISP: 95
    T_DEAH: 20               # delay of HI, 0.1 s
    HYST: 1
    history: true
  - {name: Example_Pump, type: DO, id: 9002, CHID: 9001, area: Examples, description: Drain pump}
