@NonNullByDefault
package org.meniscus.plugins.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
