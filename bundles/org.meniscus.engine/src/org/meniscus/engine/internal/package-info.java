@NonNullByDefault
package org.meniscus.engine.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
