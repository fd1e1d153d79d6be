@NonNullByDefault
package org.meniscus.engine.internal.input;

import org.eclipse.jdt.annotation.NonNullByDefault;
