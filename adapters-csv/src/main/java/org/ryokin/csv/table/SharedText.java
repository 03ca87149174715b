package org.ryokin.csv.table;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A workbook's shared strings. The first stay in memory, and the rest go to a temporary file, a block at a time. */
final class SharedText extends AbstractList<String> implements Closeable {
    static final int BYTES_IN_MEMORY = 32 << 20;
    private static final int BLOCK = 64;
    private static final int BYTES_A_STRING = 48;

    /** Where a block is in the file. It holds each string's length in two characters, and then the string. */
    private record Block(long place, int bytes) {}

    private final List<String> first = new ArrayList<>();
    private final List<Block> blocks = new ArrayList<>();
    private final List<String> last = new ArrayList<>();
    private long room;
    private @Nullable FileChannel file;
    private int blockRead = -1;
    private List<String> read = List.of();

    SharedText(int bytesInMemory) {
        room = bytesInMemory;
    }

    void append(String text) throws IOException {
        if (room > 0) {
            room -= BYTES_A_STRING + 2L * text.length();
            first.add(text);
            return;
        }
        last.add(text);
        if (last.size() == BLOCK) {
            writeBlock();
        }
    }

    @Override
    public String get(int index) {
        if (Objects.checkIndex(index, size()) < first.size()) {
            return first.get(index);
        }
        int block = (index - first.size()) / BLOCK;
        if (block < blocks.size() && block != blockRead) {
            read = readBlock(blocks.get(block));
            blockRead = block;
        }
        return (block < blocks.size() ? read : last).get((index - first.size()) % BLOCK);
    }

    @Override
    public int size() {
        return first.size() + blocks.size() * BLOCK + last.size();
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }

    private void writeBlock() throws IOException {
        if (file == null) {
            file = FileChannel.open(
                    Files.createTempFile("ryokin", ".part"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        }
        ByteBuffer bytes = ByteBuffer.allocate(last.stream()
                .mapToInt(text -> Integer.BYTES + 2 * text.length())
                .sum());
        CharBuffer chars = bytes.asCharBuffer();
        last.forEach(text -> chars.put((char) (text.length() >> 16))
                .put((char) text.length())
                .put(text));
        blocks.add(new Block(file.position(), bytes.capacity()));
        while (bytes.hasRemaining()) {
            file.write(bytes);
        }
        last.clear();
    }

    private List<String> readBlock(Block block) {
        ByteBuffer bytes = ByteBuffer.allocate(block.bytes);
        try {
            while (bytes.hasRemaining()) {
                if (Objects.requireNonNull(file).read(bytes, block.place + bytes.position()) < 0) {
                    throw new EOFException();
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        List<String> strings = new ArrayList<>(BLOCK);
        for (CharBuffer chars = bytes.flip().asCharBuffer(); chars.hasRemaining(); ) {
            char[] text = new char[chars.get() << 16 | chars.get()];
            chars.get(text);
            strings.add(new String(text));
        }
        return strings;
    }
}
