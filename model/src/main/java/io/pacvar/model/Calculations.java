package io.pacvar.model;

import static java.util.Objects.requireNonNull;

import io.pacvar.model.internal.formula.Evaluation;
import io.pacvar.model.internal.formula.Formula;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The formulas of an engine: binds them to their operands, and holds what they share. */
final class Calculations {
  final Evaluation evaluation = new Evaluation();
  final FormulaProcessor judge;
  private List<Calculation> inOrder = List.of();
  private DeviceGroup[] groups = {};
  private boolean keepsTrails;
  private int timedDevices;
  private long scanMs;
  private long settledToMs = Long.MIN_VALUE;

  Calculations(Scan scan) {
    judge = new FormulaProcessor(scan, this);
  }

  /** An operand that was read before keeps its recent values. */
  void bind(BlockIndex blockIndex) {
    Map<Operand, List<Calculation>> users = new HashMap<>();
    for (Calculation calculation : blockIndex.calculations) {
      List<Formula.Reference> references = calculation.formula.operands();
      var operands = new Operand[references.size()];
      for (int i = 0; i < operands.length; i++) {
        var variable =
            (Variable) requireNonNull(blockIndex.byName.get(references.get(i).variable()));
        operands[i] = operand(variable, references.get(i).field());
        users.computeIfAbsent(operands[i], unused -> new ArrayList<>(1)).add(calculation);
      }
      calculation.bind(operands);
    }
    for (Variable variable : blockIndex.scanOrder) {
      Operand operand = variable.firstOperand;
      variable.firstOperand = null;
      variable.readInEachScan = false;
      while (operand != null) {
        Operand next = operand.next;
        List<Calculation> its = users.get(operand);
        if (its != null) {
          operand.users = its.toArray(Calculation[]::new);
          operand.next = variable.firstOperand;
          variable.firstOperand = operand;
          variable.readInEachScan |= !operand.isValue() || variable.kind().isOutput();
        }
        operand = next;
      }
    }
    inOrder = blockIndex.calculations;
  }

  private static Operand operand(Variable variable, Field field) {
    for (Operand known = variable.firstOperand; known != null; known = known.next) {
      if (known.field == field) {
        return known;
      }
    }
    var added = new Operand(variable, field);
    added.next = variable.firstOperand;
    variable.firstOperand = added;
    return added;
  }

  /** Follows the variables to the channels that they have now. */
  void findDevices() {
    Map<Set<Device>, DeviceGroup> shared = new HashMap<>();
    for (Calculation calculation : inOrder) {
      Set<Device> devices = new LinkedHashSet<>();
      for (Operand operand : calculation.operands) {
        Variable variable = operand.variable;
        if (variable.calculation != null) {
          variable.calculation.devices.addTo(devices);
        } else if (variable.channel instanceof InputChannel input && input.device != null) {
          devices.add(input.device);
        }
      }
      calculation.devices = shared.computeIfAbsent(devices, DeviceGroup::new);
    }
    groups = shared.values().toArray(DeviceGroup[]::new);
    timedDevices = 0;
  }

  /** Call it after the devices have been scanned, and before the variables are. */
  void begin(List<Device> devices, Scan scan) {
    if (inOrder.isEmpty()) {
      return;
    }
    scanMs = settledToMs = scan.now;
    int timed = 0;
    for (int i = 0; i < devices.size(); i++) {
      DeviceProgress progress = devices.get(i).progress;
      timed += progress.isTimed() ? 1 : 0;
      settledToMs = Math.min(settledToMs, scan.now - progress.earliestSampleAgoMs());
    }
    keepsTrails |= timed > 0;
    if (timed != timedDevices) { // Some formulas go by another clock from now on.
      timedDevices = timed;
      inOrder.forEach(calculation -> calculation.variable.wake());
    }
  }

  /** Call it when the variables have had their turns. */
  void advanceClocks() {
    for (DeviceGroup group : groups) {
      group.advanceClock(scanMs);
    }
  }

  /** Whether samples can come late, so that the operands must keep their recent values. */
  boolean keepsTrails() {
    return keepsTrails;
  }

  long scanMs() {
    return scanMs;
  }

  /** No sample of this scan, or of a later one, belongs before this time. */
  long settledToMs() {
    return settledToMs;
  }
}
