/** What Meniscus tells people, as values that programs can read and that can be worded in any language. */
@NonNullByDefault
package org.meniscus.uncertainty.message;

import org.eclipse.jdt.annotation.NonNullByDefault;
