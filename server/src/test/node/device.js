// The test device (see FieldDevice.java). It takes commands on standard input and prints each write.
import { createInterface } from "node:readline";
import opcua from "node-opcua";

const { DataType, StatusCodes } = opcua;

const server = new opcua.OPCUAServer({ host: "127.0.0.1", port: 0, hostname: "plc.invalid" });
await server.initialize();
const space = server.engine.addressSpace;
if (process.argv[2] === "shifted") {
  space.registerNamespace("urn:test:added-by-a-download");
}
const namespace = space.registerNamespace("urn:test:device");
const folder = namespace.addFolder(space.rootFolder.objects, { browseName: "Rack" });
const nodes = {};
let locked = false;

function add(name, dataType, value, analogItem) {
  const access = name.endsWith("O") ? "CurrentRead | CurrentWrite" : "CurrentRead";
  const options = {
    componentOf: folder,
    browseName: name,
    nodeId: `s=${name}`,
    dataType,
    accessLevel: access,
    userAccessLevel: access,
    minimumSamplingInterval: 0,
  };
  const node = analogItem
    ? namespace.addAnalogDataItem({ ...options, ...analogItem })
    : namespace.addVariable(options);
  node.setValueFromSource({ dataType, value });
  nodes[name] = { node, dataType };

  // Like many PLCs, it refuses a write that carries a timestamp.
  const write = node.writeValue.bind(node);
  node.writeValue = (context, written, range, done) => {
    if (locked || written.sourceTimestamp || written.serverTimestamp) {
      return done(null, locked ? StatusCodes.BadUserAccessDenied : StatusCodes.BadWriteNotSupported);
    }
    console.log(`write ${name}=${written.value.value}`);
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
