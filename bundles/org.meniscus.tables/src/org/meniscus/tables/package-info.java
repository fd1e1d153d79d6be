/** Makes a table of readings from the cells that an importer finds in a file. */
@NonNullByDefault
package org.meniscus.tables;

import org.eclipse.jdt.annotation.NonNullByDefault;
