/** Sites, designs, and the places where sensors may stand. */
@NullMarked
package org.outpost.api.space;

import org.jspecify.annotations.NullMarked;
