/** A study's folder: the stored format, and how processes share it. */
@NullMarked
package org.outpost.study.folder;

import org.jspecify.annotations.NullMarked;
