/**
 * Subscriptions and monitored items (OPC 10000-4, 5.12 and 5.13). They replace Milo's, which visit
 * every item in each publishing interval and bound neither a message nor the memory behind it.
 *
 * <p>Locks are taken in the order: the publisher, the scan, an item, a subscription's ready list.
 */
@NullMarked
package io.pacvar.server.ua.subscriptions;

import org.jspecify.annotations.NullMarked;
