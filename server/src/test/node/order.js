// Drains a backlog of one-value messages through many Publish requests at once.
// Usage: node order.js URL. It exits with 0 if they came in the order of their numbers.
import assert from "node:assert/strict";
import opcua from "node-opcua";

const MESSAGES = 3000;
const AT_ONCE = 8;
const client = opcua.OPCUAClient.create({ endpointMustExist: false });
await client.connect(process.argv[2]);
const session = await client.createSession();
const { subscriptionId } = await session.createSubscription({
  requestedPublishingInterval: 20,
  requestedLifetimeCount: 10000,
  requestedMaxKeepAliveCount: 1000,
  maxNotificationsPerPublish: 1,
  publishingEnabled: true,
});
const itemToMonitor = { nodeId: "ns=3;s=N.VAL", attributeId: opcua.AttributeIds.Value };
await session.createMonitoredItems({
  subscriptionId,
  itemsToCreate: Array.from({ length: MESSAGES }, (_, clientHandle) => ({
    itemToMonitor,
    monitoringMode: opcua.MonitoringMode.Reporting,
    requestedParameters: { clientHandle, samplingInterval: 0, queueSize: 1 },
  })),
});

const numbers = [];
client.on("receive_response", ({ notificationMessage: message }) => {
  if (message?.notificationData.length) {
    numbers.push(message.sequenceNumber);
  }
});
for (let asked = 0; asked < MESSAGES; asked += AT_ONCE) {
  await Promise.all(
    Array.from({ length: AT_ONCE }, () => new Promise((resolve) => session.publish({}, resolve))),
  );
}
assert.deepEqual(numbers.filter((number, i) => number !== i + 1), []);
console.log(`${numbers.length} messages in order`);
process.exit(0);
