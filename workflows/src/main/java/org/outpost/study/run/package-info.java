/** Does the runs that a study's folder lacks. */
@NullMarked
package org.outpost.study.run;

import org.jspecify.annotations.NullMarked;
