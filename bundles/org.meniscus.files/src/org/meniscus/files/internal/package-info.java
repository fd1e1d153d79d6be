@NonNullByDefault
package org.meniscus.files.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
