// A SCADA client. Usage: node client.js SCENARIO URL. It exits with 0 if the scenario's checks hold.
import assert from "node:assert/strict";
import { setTimeout } from "node:timers/promises";
import opcua from "node-opcua";

const { AttributeIds, DataType, MessageSecurityMode, SecurityPolicy, TimestampsToReturn } = opcua;
const [scenario, url] = process.argv.slice(2);

async function until(condition) {
  for (const deadline = Date.now() + 45000; Date.now() < deadline; await setTimeout(20)) {
    const result = await condition();
    if (result) {
      return result;
    }
  }
  assert.fail(`never came true: ${condition}`);
}

async function connect(options = {}, user = undefined) {
  const client = opcua.OPCUAClient.create({
    endpointMustExist: false,
    connectionStrategy: { maxRetry: 0 },
    ...options,
  });
  await client.connect(url);
  const session = await client.createSession(user);
  const namespace = (await session.readNamespaceArray()).indexOf("urn:pacvar:plant");
  const id = (name) => `ns=${namespace};s=${name}`;
  const subscription = await session.createSubscription2({
    requestedPublishingInterval: 50,
    publishingEnabled: true,
  });
  const invoke = (object, method, ...inputArguments) =>
    session.call({ objectId: id(object), methodId: id(`${object}.${method}`), inputArguments });
  return {
    session,
    subscription,
    id,
    invoke,
    call: async (...request) => (await invoke(...request)).statusCode.name,
    read: async (name) => (await session.read({ nodeId: id(name) })).value.value,
    write: async (name, value) =>
      (await session.write({ nodeId: id(name), attributeId: AttributeIds.Value, value: { value } })).name,
    async watch(name) {
      const seen = [];
      const item = await subscription.monitor(
        { nodeId: id(name), attributeId: AttributeIds.Value },
        { samplingInterval: 0, queueSize: 10 },
        TimestampsToReturn.Both,
      );
      item.on("changed", (change) => seen.push(change));
      return (value, status = "Good") =>
        until(() => Math.abs(seen.at(-1)?.value.value - value) < 0.01 && seen.at(-1).statusCode.name === status);
    },
  };
}

const float = (value) => ({ dataType: DataType.Float, value });
const flag = (value) => ({ dataType: DataType.Boolean, value });

const secure = (securityPolicy) => ({ securityMode: MessageSecurityMode.SignAndEncrypt, securityPolicy });
const account = (userName) => ({
  type: opcua.UserTokenType.UserName,
  userName,
  password: `password of ${userName}`,
});

/** The alarm list as node-opcua builds it: from a refresh, selecting every field that it knows. */
async function levelAlarm(plant) {
  const list = await opcua.installAlarmMonitoring(plant.session);
  const find = () => list.alarms().find((alarm) => alarm.fields.sourceName.value === "T1_LT1");
  await until(find);
  return find;
}

const scenarios = {
  async mainJob() {
    const plant = await connect();
    const level = await plant.watch("AI.VAL");
    const high = await plant.watch("AI.STA.HI");
    await level(50);
    await high(false);
    console.log("subscribed");
    await level(90);
    await high(true);

    assert.equal(await plant.call("AI", "Force", float(10)), "Good");
    await level(10, "GoodLocalOverride");
    await high(false);
    const [force] = (await plant.invoke("PLC", "ListForces")).outputArguments[0].value;
    assert.deepEqual([force.name, force.value, force.forcedBy], ["AI", 10, "anonymous"]);
    assert.equal(await plant.call("AI", "Unforce"), "Good");
    await level(90);
    assert.equal(await plant.call("AI", "Simulate", float(33)), "Good");
    await level(33, "GoodLocalOverride");
    assert.equal(await plant.call("AI", "Unsimulate"), "Good");
    await level(90);

    // The structure is decoded and encoded from its DataTypeDefinition alone.
    const config = (await plant.invoke("AI", "ReadConfig")).outputArguments[0];
    assert.equal(config.value.HISP, 80);
    config.value.HISP = 95;
    assert.equal((await plant.invoke("AI", "WriteConfig", config)).outputArguments[0].value, 200);
    await high(false);

    assert.equal(await plant.write("AO.VAL", float(75)), "Good");
    assert.equal(await plant.write("DO.VAL", flag(false)), "Good");
    await until(async () => (await plant.read("CHAO.1.RAW")) === 20736);
  },

  async raiseAlarm() {
    const plant = await connect();
    await until(async () => (await plant.read("T1_LT1.VAL")) === 50);
    await plant.call("T1_LT1", "Force", float(97));
    await until(() => plant.read("T1_LT1.STA.HIHI"));
  },

  async handleAlarm() {
    const plant = await connect();
    const alarm = await levelAlarm(plant);
    await until(() => alarm().fields.activeState.id.value);
    assert.equal(alarm().fields.ackedState.id.value, false);
    assert.equal(alarm().fields.message.value.text, "Tank level: high high, 97 %");
    assert.equal((await alarm().acknowledge(plant.session, "seen")).name, "Good");
    await until(() => alarm().fields.ackedState.id.value);
    const hour = { dataType: DataType.Double, value: 3600000 };
    assert.equal(await plant.call("T1_LT1.LevelAlarm.ShelvingState", "TimedShelve", hour), "Good");
    await until(() => alarm().fields.suppressedOrShelved.value);
  },

  async readHistory() {
    const plant = await connect();
    const { fields } = (await levelAlarm(plant))();
    assert.deepEqual([fields.ackedState.id.value, fields.suppressedOrShelved.value], [true, true]);

    const [startTime, endTime] = [new Date(Date.now() - 3600000), new Date()];
    const nodeId = plant.id("T1_LT1.VAL");
    const trend = (await plant.session.readHistoryValue({ nodeId }, startTime, endTime)).historyData.dataValues;
    const values = trend.filter((each) => each.statusCode.isGoodish()).map((each) => each.value.value);
    assert.deepEqual(values.filter((value) => value !== null).slice(0, 2), [50, 97]);
    const { Maximum } = opcua.AggregateFunction;
    const peak = await plant.session.readAggregateValue({ nodeId }, startTime, endTime, Maximum, 0);
    assert.equal(peak.historyData.dataValues[0].value.value, 97);

    const filter = opcua.constructEventFilter(["SourceName", "Comment"]);
    const log = await plant.session.historyRead(
      new opcua.HistoryReadRequest({
        historyReadDetails: new opcua.ReadEventDetails({ startTime, endTime, filter }),
        nodesToRead: [{ nodeId: plant.id("Plant/Tank") }],
        timestampsToReturn: TimestampsToReturn.Source,
      }),
    );
    const events = log.results[0].historyData.events.map((event) => event.eventFields);
    assert(events.some(([source, comment]) => source.value === "T1_LT1" && comment.value.text === "seen"));
  },

  async untrusted() {
    await assert.rejects(connect(secure(SecurityPolicy.Basic256Sha256), account("engineer")));
  },

  async roles() {
    const [good, denied] = ["Good", "BadUserAccessDenied"];
    for (const [role, policy, expected] of [
      ["observer", SecurityPolicy.Basic256Sha256, [denied, denied]],
      ["operator", SecurityPolicy.Aes128_Sha256_RsaOaep, [good, denied]],
      ["engineer", SecurityPolicy.Aes256_Sha256_RsaPss, [good, good]],
    ]) {
      const plant = await connect(secure(policy), account(role));
      assert.equal(await plant.read("V.HIENG"), 100);
      assert.deepEqual([await plant.write("V.VAL", float(5)), await plant.call("V", "ForceCurrent")], expected);
    }
    const policy = secure(SecurityPolicy.Basic256Sha256);
    await assert.rejects(connect(policy, { ...account("engineer"), password: "a guess" }), /BadUserAccessDenied/);
    await assert.rejects(connect(policy), /ANONYMOUS|Anonymous/);
    await assert.rejects(connect({}, account("engineer")));
  },
};

await scenarios[scenario]();
process.exit(0);
