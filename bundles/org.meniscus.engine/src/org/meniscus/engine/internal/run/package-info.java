@NonNullByDefault
package org.meniscus.engine.internal.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
