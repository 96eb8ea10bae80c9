// The test device (see FieldDevice.java). It takes commands on standard input and prints each write.
import { createInterface } from "node:readline";
import opcua from "node-opcua";

const { DataType, StatusCodes } = opcua;

const options = process.argv.slice(2);
if (options.includes("slow")) {
  opcua.Subscription.minimumPublishingInterval = 1000;
}
const server = new opcua.OPCUAServer({ host: "127.0.0.1", port: 0, hostname: "plc.invalid" });
await server.initialize();
const space = server.engine.addressSpace;
if (options.includes("shifted")) {
  space.registerNamespace("urn:test:added-by-a-download");
}
const namespace = space.registerNamespace("urn:test:device");
const folder = namespace.addFolder(space.rootFolder.objects, { browseName: "Rack" });
const nodes = {};
let locked = false;
let beatAt = Infinity;

function add(name, dataType, value, analogItem) {
  const access = name.endsWith("O") ? "CurrentRead | CurrentWrite" : "CurrentRead";
  const keys = {
    componentOf: folder,
    browseName: name,
    nodeId: `s=${name}`,
    dataType,
    accessLevel: access,
    userAccessLevel: access,
    minimumSamplingInterval: 0,
  };
  const node = analogItem
    ? namespace.addAnalogDataItem({ ...keys, ...analogItem })
    : namespace.addVariable(keys);
  node.setValueFromSource({ dataType, value });
  nodes[name] = { node, dataType };

  // Like many PLCs, it refuses a write that carries a timestamp.
  const write = node.writeValue.bind(node);
  node.writeValue = (context, written, range, done) => {
    if (locked || written.sourceTimestamp || written.serverTimestamp) {
      return done(null, locked ? StatusCodes.BadUserAccessDenied : StatusCodes.BadWriteNotSupported);
    }
    if (name === "BEATO") {
      beatAt = Date.now();
    } else {
      console.log(`write ${name}=${written.value.value}`);
    }
    return write(context, written, range, done);
  };
}

add("AI", DataType.Int16, 13824);
add("AO", DataType.Int16, 6912);
add("REAL", DataType.Float, 1.5, {
  description: "Pressure",
  engineeringUnitsRange: { low: 0, high: 16 },
  engineeringUnits: opcua.standardUnits.bar,
});
add("DI", DataType.Boolean, false);
add("DO", DataType.Boolean, true);
add("TEXT", DataType.String, "words");

// A program, which runs while RUN is true. Its watchdog closes AO after 5 s with no heartbeat.
if (options.includes("program")) {
  add("RUN", DataType.Boolean, true);
  add("CYCLES", DataType.Int16, 0);
  add("SWITCH", DataType.Boolean, false);
  add("STARTO", DataType.Boolean, false);
  add("BEATO", DataType.Int16, 0);
  let cycles = 0;
  setInterval(() => {
    if (nodes.RUN.node.readValue().value.value) {
      nodes.CYCLES.node.setValueFromSource({ dataType: DataType.Int16, value: ++cycles % 27000 });
      if (Date.now() - beatAt > 5000) {
        beatAt = Infinity;
        nodes.AO.node.setValueFromSource({ dataType: DataType.Int16, value: 0 });
        console.log("write watchdog");
      }
    }
  }, 200);
}
await server.start();
console.log(`ready opc.tcp://127.0.0.1:${server.endpoints[0].port}`);

let commands = 0;
for await (const line of createInterface({ input: process.stdin })) {
  const [verb, name, text] = line.split(" ");
  if (verb === "lock") {
    locked = name === "true";
  } else {
    const { node, dataType } = nodes[name];
    const value = dataType === DataType.Boolean ? Number(text) > 0 : Number(text);
    const status = verb === "bad" ? StatusCodes.BadOutOfService : StatusCodes.Good;
    node.setValueFromSource({ dataType, value }, status);
  }
  console.log(`done ${++commands}.`);
}
process.exit(0);
