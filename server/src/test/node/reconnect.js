// Cuts a stock client's link 100 times under a stream of numbered values and alarm events.
// Usage: node reconnect.js URL. It exits with 0 if none was missed.
import assert from "node:assert/strict";
import { once } from "node:events";
import net from "node:net";
import { setTimeout } from "node:timers/promises";
import { URL } from "node:url";
import opcua from "node-opcua";

const CUTS = 100;
const { AttributeIds, DataType, TimestampsToReturn } = opcua;
const url = new URL(process.argv[2]);

let seed = 1;
const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;

const links = new Set();
const proxy = net.createServer((near) => {
  const far = net.connect(Number(url.port), "127.0.0.1");
  const link = { near, far, silent: false };
  links.add(link);
  for (const [from, to] of [[near, far], [far, near]]) {
    from.setNoDelay();
    from.on("data", (bytes) => link.silent || to.write(bytes));
    from.on("error", () => {});
    from.on("close", () => link.silent || to.destroy());
  }
});
await once(proxy.listen(0, "127.0.0.1"), "listening");

/** In a silent cut, what is sent is lost for a while, and the server never hears of the end. */
async function cut(silent) {
  const cutOff = [...links];
  links.clear();
  cutOff.forEach((link) => (link.silent = silent));
  await setTimeout(silent ? 150 * random() : 0);
  cutOff.forEach((link) => link.near.destroy());
}

async function connect(endpoint) {
  const client = opcua.OPCUAClient.create({
    endpointMustExist: false,
    connectionStrategy: { initialDelay: 10, maxDelay: 50, maxRetry: -1 },
  });
  // The client's base class would wait a second before each repair.
  Object.getPrototypeOf(client.constructor).retryDelay = 50;
  await client.connect(endpoint);
  return client;
}

const writer = await (await connect(url.href)).createSession();
const client = await connect(`opc.tcp://127.0.0.1:${proxy.address().port}`);
const session = await client.createSession();
let repairs = 0;
client.on("connection_reestablished", () => repairs++);
const subscribe = () =>
  session.createSubscription2({
    requestedPublishingInterval: 20,
    requestedLifetimeCount: 10000,
    // No keep-alive falls due: node-opcua takes the number that one announces as received, and
    // skips it. It also refuses a span longer than the session's timeout of 60 s.
    requestedMaxKeepAliveCount: 1000,
    publishingEnabled: true,
  });
const values = new Set();
const alarms = new Set();
// A subscription each: the client republishes one after the other, and may publish in between.
const monitor = async (nodeId, attributeId, filter) =>
  (await subscribe()).monitor({ nodeId, attributeId }, { samplingInterval: 0, queueSize: 1000, filter }, TimestampsToReturn.Both);
(await monitor("ns=3;s=N.VAL", AttributeIds.Value)).on("changed", (change) => values.add(change.value.value));
const filter = opcua.constructEventFilter(["Message"], opcua.ofType("AlarmConditionType"));
(await monitor("i=2253", AttributeIds.EventNotifier, filter)).on("changed", ([message]) =>
  alarms.add(Math.abs(Number(message.value.text.split(", ").at(-1)))),
);

async function until(condition) {
  for (const deadline = Date.now() + 45000; !(await condition()); await setTimeout(5)) {
    assert.ok(Date.now() < deadline, `never came true: ${condition}`);
  }
}

// Each number raises or clears the alarm, whose message ends with it.
let written = 0;
let writing = true;
const stream = (async () => {
  while (writing) {
    const number = written + 1;
    const value = { value: { dataType: DataType.Float, value: number % 2 ? number : -number } };
    await writer.write({ nodeId: "ns=3;s=N.VAL", attributeId: AttributeIds.Value, value });
    // The alarm follows a scan after the value, and must not find the next number there.
    await until(async () => (await writer.read({ nodeId: "ns=3;s=N.STA.HI" })).value.value === (number % 2 === 1));
    written = number;
  }
})();
const arrived = (number) => values.has(number % 2 ? number : -number) && alarms.has(number);

// A cut waits until node-opcua can bear it. Before its first data it asks for the wrong message
// again, and if it is cut in the middle of a repair, it may never dial again.
await until(() => arrived(1));
for (let round = 0; round < CUTS; round++) {
  await setTimeout(100 * random());
  await cut(round % 2 === 1);
  const next = written + 2;
  await until(() => repairs > round);
  await until(() => [...values].some((value) => Math.abs(value) >= next));
}
writing = false;
await stream;
await until(() => arrived(written));
const missed = Array.from({ length: written }, (_, i) => i + 1).filter((number) => !arrived(number));
assert.deepEqual(missed.map((number) => `${alarms.has(number) ? "value" : "event"} ${number}`), []);
console.log(`${CUTS} cuts, ${written} values and events, none missed`);
process.exit(0);
