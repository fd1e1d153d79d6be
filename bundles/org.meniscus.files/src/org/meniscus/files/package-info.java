/** Reads and writes the user's files, and reads YAML with the place of each value. */
@NonNullByDefault
package org.meniscus.files;

import org.eclipse.jdt.annotation.NonNullByDefault;
