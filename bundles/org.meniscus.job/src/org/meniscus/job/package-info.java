/** A job as the user wrote it, and the values that are typed in it. */
@NonNullByDefault
package org.meniscus.job;

import org.eclipse.jdt.annotation.NonNullByDefault;
