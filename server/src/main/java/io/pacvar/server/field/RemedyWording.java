package io.pacvar.server.field;

import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;

/** How a remedy is put to the user: as keys of the plant file, or as flags of {@code discover}. */
enum RemedyWording {
  KEYS(
      "timeoutMs",
      "connectTimeoutMs",
      "give it 'user' and 'password'",
      "remove its 'user' and 'password'"),
  FLAGS(
      "--timeout",
      "--timeout",
      "add --user NAME, with the password in the environment variable "
          + Discovery.PASSWORD_VARIABLE,
      "leave out --user");

  final String timeout;
  final String connectTimeout;
  final String addLogin;
  final String removeLogin;

  RemedyWording(String timeout, String connectTimeout, String addLogin, String removeLogin) {
    this.timeout = timeout;
    this.connectTimeout = connectTimeout;
    this.addLogin = addLogin;
    this.removeLogin = removeLogin;
  }

  String use(SecurityPolicy policy, MessageSecurityMode mode) {
    return switch (this) {
      case KEYS -> "give it 'security: " + policy.name() + ", mode: " + mode + "'";
      case FLAGS ->
          "use --security "
              + policy.name()
              + (mode == MessageSecurityMode.None ? "" : " --mode " + mode);
    };
  }
}
