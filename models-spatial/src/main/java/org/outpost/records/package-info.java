/** The model that is made from a network's stations and their past readings. */
@NullMarked
package org.outpost.records;

import org.jspecify.annotations.NullMarked;
