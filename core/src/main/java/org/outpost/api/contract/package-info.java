/**
 * Tests that a plugin keeps the contract of its SPI. Start at {@link
 * org.outpost.api.contract.Contract}.
 */
@NullMarked
package org.outpost.api.contract;

import org.jspecify.annotations.NullMarked;
