package io.pacvar.server.plant;

import io.pacvar.model.AnalogFields;
import io.pacvar.model.Channel;
import io.pacvar.model.Kind;
import io.pacvar.model.Variable;
import io.pacvar.server.Texts;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Finds the variables that no device will feed or follow, and says so once for each cause. */
final class UnwiredVariables {
  private final List<Variable> variables = new ArrayList<>();
  private final List<Section.Place> places = new ArrayList<>();
  private @Nullable Problems problems;

  void add(Variable variable, Section entry) {
    variables.add(variable);
    places.add(entry.place());
    problems = entry.source().problems();
  }

  /** In a plant with devices, a row with no node must not pass for good. */
  void report(ChannelReader channels, boolean wired) {
    Set<Channel> nodeless = new HashSet<>(channels.nodeless());
    var noChannel = new ArrayList<Integer>();
    var noNode = new ArrayList<Integer>();
    var noDevice = new ArrayList<Integer>();
    boolean devices = !channels.devices().isEmpty();
    for (int i = 0; i < variables.size(); i++) {
      Variable variable = variables.get(i);
      Channel channel = channels.find(variable.bank(), variable.chid());
      if (variable.kind() == Kind.AI && AnalogFields.NORAW.get(variable) != 0) {
        nodeless.remove(channel); // A client writes this input, so it needs no node.
      } else if (variable.chid() == 0) {
        noChannel.add(i);
      } else if (nodeless.contains(channel)) {
        noNode.add(i);
      } else if (devices && channel != null && !channels.hasNode(channel)) {
        noDevice.add(i);
      }
    }
    if (devices) {
      nodeless.forEach(
          channel -> channel.markUnwired("its row of the tag list has no NODE; add DEV and NODE"));
    }
    warn(
        noChannel,
        names ->
            noChannel.size()
                + (noChannel.size() == 1 ? " variable has" : " variables have")
                + " no channel, and so no live value: "
                + names
                + "; add DEV and NODE in a tag list, or a CHID");
    if (wired) {
      warn(
          noNode,
          names ->
              names
                  + (noNode.size() == 1 ? " has" : " have")
                  + " no NODE, so the channel "
                  + (devices
                      ? "is bad until an engineer writes RAW or forces it"
                      : "starts good at 0")
                  + "; add DEV and NODE to wire it");
    }
    warn(
        noDevice,
        names ->
            "the channel of "
                + names
                + " has no node, and starts good at 0; give it a device and a node to wire it");
  }

  private void warn(List<Integer> which, UnaryOperator<String> message) {
    if (problems != null && !which.isEmpty()) {
      Section.Place first = places.get(which.get(0));
      problems.warning(
          first.file(),
          first.line(),
          message.apply(
              Texts.some(
                  which.stream().limit(5).map(i -> variables.get(i).name()).toList(),
                  which.size())));
    }
  }
}
