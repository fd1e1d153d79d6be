@NonNullByDefault
package org.meniscus.tables.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
